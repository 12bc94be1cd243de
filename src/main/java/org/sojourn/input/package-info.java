/**
 * Users' files to the registry's nouns, or a list of problems. Start at {@link org.sojourn.input.DataReader}.
 *
 * <p>A {@code RowSource} hides a file's format. A {@code DataFile} applies {@code where}, {@code columns} and
 * {@code codes}, counts rows and groups problems. {@code CellType} parses every cell. Each kind of data has one reader.
 */
package org.sojourn.input;
