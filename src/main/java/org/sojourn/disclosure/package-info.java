/**
 * Decides which observed counts to hide so that no small one can be worked out. Start at {@link
 * org.sojourn.disclosure.Disclosure}.
 */
package org.sojourn.disclosure;
