/** Net survival: its keys and its section. */
@NullMarked
package org.sojourn.analysis.netsurvival;

import org.jspecify.annotations.NullMarked;
