package org.sojourn.document;

/**
 * A chart with its words.
 *
 * @param id a file name without extension, unique in the document
 * @param title a few words, after "Figure 3"
 * @param caption what to see in it, and its units
 * @param description the text alternative, for readers who cannot see it
 */
public record Figure(String id, String title, String caption, String description, Chart chart) implements Block {}
