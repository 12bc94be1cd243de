/**
 * Charts to drawings. JFreeChart draws the plots; the words around them are set here, from measured text. Start at
 * {@link org.sojourn.render.chart.Charts}.
 */
package org.sojourn.render.chart;
