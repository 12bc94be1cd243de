/** Cumulative incidence. Typed data and settings in, an immutable result out. */
@NullMarked
package org.sojourn.analysis.cumulative.model;

import org.jspecify.annotations.NullMarked;
