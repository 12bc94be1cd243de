package org.sojourn.input.cell;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Notation;
import org.sojourn.config.Spelling;

/** Names, such as the areas, found again in another file that may write them in capitals or as 91.0 for 91. */
public final class NameList {
    private static final int SEVERAL = -1;

    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> alike = new HashMap<>();

    public NameList(List<String> names) {
        for (int index = 0; index < names.size(); index++) {
            exact.put(names.get(index), index);
            if (alike.putIfAbsent(plain(names.get(index)), index) != null) {
                alike.put(plain(names.get(index)), SEVERAL);
            }
        }
    }

    private static String plain(String name) {
        boolean savedAsDecimal =
                (name.endsWith(".0") || name.endsWith(",0")) && Notation.isSimpleNumber(name.replace(',', '.'));
        return savedAsDecimal ? name.substring(0, name.length() - 2) : Spelling.plainCode(name);
    }

    /** Null for a name that is not listed, or is like more than one. */
    @Nullable
    public Integer indexOf(String name) {
        Integer index = exact.containsKey(name) ? exact.get(name) : alike.get(plain(name));
        return index == null || index == SEVERAL ? null : index;
    }
}
