/** Work done side by side. The way in is {@link org.sojourn.parallel.Task}. */
package org.sojourn.parallel;
