package org.sojourn.document;

import org.sojourn.text.Wording;

/** What a figure shows, without colours, sizes or positions: the renderer chooses those. */
public sealed interface Chart permits LineChart, ForestChart, HeatMap, IconArray {
    /** With every label put into words, as a document holds it. */
    Chart in(Wording wording);
}
