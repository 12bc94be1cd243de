package org.sojourn.render;

import org.sojourn.document.Document;

/** A report that was written to a subfolder of the index page's folder. */
public record IndexEntry(String subfolder, Document document) {}
