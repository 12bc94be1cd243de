/** What the study's ages and years mean for a row. */
@NullMarked
package org.sojourn.input.study;

import org.jspecify.annotations.NullMarked;
