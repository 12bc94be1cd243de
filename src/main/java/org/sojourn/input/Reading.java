package org.sojourn.input;

import java.util.List;
import java.util.Map;

/**
 * The outcome of reading every file, sound or not.
 *
 * @param dataset where there are problems, only its files and notices can be relied on
 * @param understanding for each file's role, how its form and columns were understood
 */
public record Reading(Dataset dataset, Map<String, List<String>> understanding, List<String> problems) {}
