/** Vector pictures and the typeface, apart from any file format. Start at {@link org.sojourn.render.draw.Drawing}. */
package org.sojourn.render.draw;
