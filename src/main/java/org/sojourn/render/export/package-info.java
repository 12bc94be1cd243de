/**
 * Tables and figures as files for other programs. Start at {@link org.sojourn.render.export.Workbook} and
 * {@link org.sojourn.render.export.FigureFiles}.
 */
package org.sojourn.render.export;
