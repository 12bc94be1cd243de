package org.sojourn.document;

import java.util.List;

/**
 * What is needed to repeat a run.
 *
 * @param configuration the text of the configuration file
 */
public record Provenance(String version, long seed, double confidence, String configuration, List<Input> inputs) {
    /** A file that was read, named as the configuration names it. */
    public record Input(String role, String file, String sha256) {}
}
