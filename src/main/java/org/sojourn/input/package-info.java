/**
 * Users' files to the registry's nouns, or a list of problems. Start at {@link org.sojourn.input.DataReader}.
 *
 * <p>The package {@code table} hides a file's format. A {@code DataFile} applies {@code where}, {@code columns} and
 * {@code codes}, and counts rows; {@code InputLog} groups its problems. In a {@code Column}, a {@code CellForm} puts each
 * cell in the standard notation and a {@code CellType} parses it. Each kind of data has one reader.
 */
package org.sojourn.input;
