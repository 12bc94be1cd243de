/** The report on paper, through Flying Saucer and OpenPDF. Start at {@link org.sojourn.render.pdf.PdfPrinter}. */
package org.sojourn.render.pdf;
