package org.sojourn.text;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Where a report's sentences come from: the user's file, then our catalogues in that language, then English. */
public final class Language {
    /** Starts the keys of a translation's own abbreviations, such as {@code {du}}. */
    static final String SHORTHAND = "text.short.";

    private static final String SOURCE = "en";
    private static final List<String> BUILT_IN = List.of(SOURCE, "fr");
    private static final List<String> RENDERING = List.of("render", "html");

    public static final Language ENGLISH = of(SOURCE);

    private final String tag;
    private final String code;
    private final Map<String, MessagePattern> own;
    private final Set<String> lacking = ConcurrentHashMap.newKeySet();
    private final Grammar grammar;
    private final String decimalMark;
    private final String thousandsSeparator;

    Language(String tag, Map<String, MessagePattern> own) {
        this.tag = tag.equalsIgnoreCase(SOURCE) ? "en-GB" : tag;
        this.own = Map.copyOf(own);
        code = tag.split("-", 2)[0].toLowerCase(Locale.ROOT);
        grammar = new Grammar(this::rule);
        decimalMark = rule("text.decimalMark");
        thousandsSeparator = rule("text.thousandsSeparator");
    }

    /** With our own sentences only. */
    public static Language of(String tag) {
        return new Language(tag, Map.of());
    }

    /** Whether a text has the form of a BCP 47 tag, such as {@code fr} or {@code de-CH}. */
    public static boolean isTag(String text) {
        return text.matches("[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,4}");
    }

    public String tag() {
        return tag;
    }

    public boolean isBuiltIn() {
        return BUILT_IN.contains(code);
    }

    String decimalMark() {
        return decimalMark;
    }

    String thousandsSeparator() {
        return thousandsSeparator;
    }

    /** Whether sentences agree with the gender of a {@link Noun}. */
    public boolean hasGenders() {
        return grammar.hasGenders();
    }

    /** Null unless the catalogue lists the term's first word. */
    public Noun.@Nullable Gender genderOf(String term) {
        return grammar.genderOf(term);
    }

    /** The keys shown in English so far for want of a translation, and those that rendering may yet need. */
    public List<String> lacking() {
        if (code.equals(SOURCE)) {
            return List.of();
        }
        for (String name : RENDERING) {
            Catalogue rendering = Catalogue.of(name);
            rendering.keys().stream().filter(rendering::isForDocuments).forEach(this::translated);
        }
        return lacking.stream().sorted().toList();
    }

    String format(String key, List<Object> arguments, Wording wording) {
        MessagePattern pattern = translated(key);
        if (pattern == null) {
            return Catalogue.pattern(key).format(arguments, wording, code.equals(SOURCE) ? grammar : ENGLISH.grammar);
        }
        return pattern.format(
                own.containsKey(key) ? Catalogue.pattern(key).disclosed(arguments, wording) : arguments,
                wording,
                grammar);
    }

    /** Null where there is none of that name. */
    @Nullable
    MessagePattern shorthand(String name) {
        return find(SHORTHAND + name);
    }

    /** Our own line for a key in this language, from its arguments on; null where we have none. */
    @Nullable
    String builtInLine(String key) {
        Catalogue catalogue = builtIn(key);
        return catalogue == null ? null : catalogue.line(key);
    }

    /** The catalogue that would hold a key in this language, unless that is English. */
    @Nullable
    Catalogue builtIn(String key) {
        return code.equals(SOURCE) || !isBuiltIn() ? null : Catalogue.find(Catalogue.nameIn(key), code);
    }

    private @Nullable MessagePattern find(String key) {
        MessagePattern replaced = own.get(key);
        if (replaced != null) {
            return replaced;
        }
        Catalogue catalogue = builtIn(key);
        return catalogue != null && catalogue.keys().contains(key) ? catalogue.get(key) : null;
    }

    private @Nullable MessagePattern translated(String key) {
        MessagePattern pattern = find(key);
        if (pattern == null && !code.equals(SOURCE) && !Catalogue.pattern(key).isEmpty()) {
            lacking.add(key);
        }
        return pattern;
    }

    private String rule(String key) {
        MessagePattern pattern = translated(key);
        return (pattern == null ? Catalogue.pattern(key) : pattern).words();
    }
}
