/**
 * Sentences as values, which get their words only when they are shown. Start at {@link org.sojourn.text.Message#say}.
 */
@NullMarked
package org.sojourn.text;

import org.jspecify.annotations.NullMarked;
