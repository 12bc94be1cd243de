/** What a report is made of, whatever its subject and output format. Start at {@link org.sojourn.document.Document}. */
package org.sojourn.document;
