/** The cases studied and the programme. Typed data and settings in, an immutable result out. */
@NullMarked
package org.sojourn.analysis.casemix.model;

import org.jspecify.annotations.NullMarked;
