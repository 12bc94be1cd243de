package org.sojourn.input.cell;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sojourn.registry.Sex;

/** The words by which labels and headings name the sexes. */
public final class SexWords {
    private static final Pattern FEMALE =
            words("females?|wom[ae]n|kvinnor|kvinner|kvinder|naiset|frauen|weiblich|femmes|mujeres|vrouwen");
    private static final Pattern MALE =
            words("males?|m[ae]n|män|menn|mænd|miehet|männer|männlich|hommes|hombres|mannen");
    private static final Pattern BOTH = words("^t$|both|persons|all sexes|båda könen|begge kjønn");

    private SexWords() {}

    private static Pattern words(String choices) {
        return Pattern.compile("(?iu)(?<!\\p{L})(?:" + choices + ")(?!\\p{L})");
    }

    /** The one sex that a text names; null for neither or both. */
    public static @Nullable Sex sexIn(String text) {
        boolean female = FEMALE.matcher(text).find() || text.equalsIgnoreCase("f");
        boolean male = MALE.matcher(text).find() || text.equalsIgnoreCase("m");
        return female == male ? null : female ? Sex.FEMALE : Sex.MALE;
    }

    /** For a text that stands where a sex could. */
    public static boolean meansBoth(String text) {
        return sexIn(text) == null
                && (Cells.isTotal(text)
                        || BOTH.matcher(text).find()
                        || FEMALE.matcher(text).find());
    }
}
