/** The back-test. Typed data and settings in, an immutable result out. */
@NullMarked
package org.sojourn.analysis.backtest.model;

import org.jspecify.annotations.NullMarked;
