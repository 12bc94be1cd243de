/**
 * Sojourn's Java API. Start at {@link org.sojourn.Sojourn}. Only this package is kept stable between releases; the
 * packages below it are internal.
 */
package org.sojourn;
