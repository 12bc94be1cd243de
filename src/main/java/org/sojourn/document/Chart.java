package org.sojourn.document;

/** What a figure shows, without colours, sizes or positions: the renderer chooses those. */
public sealed interface Chart permits LineChart, ForestChart, HeatMap {}
