package org.sojourn.config;

import java.util.List;

/**
 * What the analyses add to a configuration.
 *
 * @param keys at the top level
 * @param analyses the sections that each ask for an analysis
 * @param chapters the ids of the report's sections, in order
 */
public record Vocabulary(List<Key<?>> keys, List<String> analyses, List<DataKind> files, List<String> chapters) {}
