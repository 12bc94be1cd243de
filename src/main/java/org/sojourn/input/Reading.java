package org.sojourn.input;

import java.util.List;
import java.util.Map;
import org.sojourn.config.DataKind;
import org.sojourn.text.Text;

/**
 * The outcome of reading every file, sound or not.
 *
 * @param dataset where there are problems, only its files and notices can be relied on
 * @param understanding for each file, how its form and columns were understood
 */
public record Reading(Dataset dataset, Map<DataKind, List<Text>> understanding, List<String> problems) {}
