package org.sojourn.document;

import java.util.List;

/**
 * The policy brief: a few short sections, with at most one figure and one table among them, that fit two pages. Nothing
 * in it is numbered, and it has no contents.
 */
public record Brief(List<Section> sections) {}
