/**
 * A document as the templates see it: numbered, measured and grouped. Start at {@link
 * org.sojourn.render.page.ReportView}. The records are public because templates read them.
 */
package org.sojourn.render.page;
