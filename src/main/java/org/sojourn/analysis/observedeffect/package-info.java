/** What the programme has achieved: deaths among the invited, against those expected without invitation. */
@NullMarked
package org.sojourn.analysis.observedeffect;

import org.jspecify.annotations.NullMarked;
