package org.sojourn.input.totals;

import java.util.List;

/** What the search for totals needs of a file's header. */
public interface ColumnNames {
    int NONE = -1;

    List<String> names();

    /** The columns with a name; more than one only where even its exact spelling does not tell them apart. */
    List<Integer> named(String name);

    /** The first column that holds one of ours, or {@link #NONE}. */
    int find(String ours);
}
