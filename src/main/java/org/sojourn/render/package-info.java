/** A document to HTML, PDF, CSV and JSON. Start at {@link org.sojourn.render.Renderer}. */
package org.sojourn.render;
