/** Any policy, over a lifetime. The way in is {@link org.sojourn.analysis.lifetime.model.LifetimeModel}. */
@NullMarked
package org.sojourn.analysis.lifetime.model;

import org.jspecify.annotations.NullMarked;
