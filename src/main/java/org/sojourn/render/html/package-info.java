/** The report as one self-contained web page. Start at {@link org.sojourn.render.html.WebEdition}. */
package org.sojourn.render.html;
