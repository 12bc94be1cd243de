package org.sojourn.input.cell;

import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sojourn.config.Codes;
import org.sojourn.config.Configuration;
import org.sojourn.config.DataSource;
import org.sojourn.config.Notation;
import org.sojourn.config.Spelling;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Sex;
import org.sojourn.registry.Status;
import org.sojourn.text.Text;

/**
 * How the text of a cell becomes a value. A {@link CellForm} has first put it in the standard form.
 *
 * @param cause why a cell that gives null is wrong, to follow its quoted text
 * @param goesByLabel whether, of a value and its label, the label says what is meant
 */
public record CellType<T>(
        Content content, Text cause, Function<String, @Nullable T> parser, BiPredicate<String, String> goesByLabel) {
    /** What the cells hold, which decides the forms that they may have. */
    public enum Content {
        LABEL,
        NUMBER,
        AGE_OR_YEAR,
        DATE
    }

    public static final Set<String> MISSING = Notation.MISSING;
    private static final Map<String, Sex> SEXES = Map.of(
            "male",
            Sex.MALE,
            "men",
            Sex.MALE,
            "m",
            Sex.MALE,
            "1",
            Sex.MALE,
            "female",
            Sex.FEMALE,
            "women",
            Sex.FEMALE,
            "f",
            Sex.FEMALE,
            "2",
            Sex.FEMALE);

    public static final CellType<String> TEXT = new CellType<>(Text.EMPTY, text -> text);
    public static final CellType<String> TEXT_OR_NUMBER = new CellType<>(Content.NUMBER, Text.EMPTY, text -> text);
    public static final CellType<String> NAME = new CellType<>(say("cell.notName"), CellType::name);
    public static final CellType<Integer> YEAR =
            new CellType<>(Content.AGE_OR_YEAR, say("cell.notYear"), text -> Notation.whole(text, Notation.YEARS));
    public static final CellType<Range> YEARS =
            new CellType<>(Content.AGE_OR_YEAR, say("cell.notYears"), text -> Notation.range(text, Notation.YEARS));
    public static final CellType<Integer> SINGLE_AGE =
            new CellType<>(Content.AGE_OR_YEAR, say("cell.notAge"), CellType::completedAge);
    public static final CellType<Range> AGES = new CellType<>(Content.AGE_OR_YEAR, say("cell.notAges"), text -> {
        Integer single = completedAge(text);
        return single == null ? Notation.range(text, Notation.AGES) : Range.of(single);
    });
    public static final CellType<LocalDate> DATE = new CellType<>(Content.DATE, say("cell.notDate"), Notation::date);
    public static final CellType<Integer> COUNT = new CellType<>(
            Content.NUMBER, say("cell.notCount"), text -> Notation.whole(text, new Range(0, Integer.MAX_VALUE)));
    public static final CellType<Double> AMOUNT = number(Content.NUMBER, say("cell.notAmount"), 1e12);
    public static final CellType<Double> PROBABILITY = number(Content.NUMBER, say("cell.notProbability"), 1);
    public static final CellType<Status> STATUS =
            new CellType<>(say("cell.notStatus"), text -> named(Status.values(), text));

    public CellType(Content content, Text cause, Function<String, @Nullable T> parser) {
        this(content, cause, parser, (value, label) -> content == Content.LABEL && parser.apply(value) == null);
    }

    public CellType(Text cause, Function<String, @Nullable T> parser) {
        this(Content.LABEL, cause, parser);
    }

    private static @Nullable String name(String text) {
        StringBuilder name = new StringBuilder(Spelling.composed(text));
        for (int at = 0; at < name.length(); at++) {
            if (name.charAt(at) < ' ' || name.charAt(at) == '\u00a0') {
                name.setCharAt(at, ' ');
            }
        }
        return text.isEmpty() ? null : name.toString();
    }

    public static CellType<Double> number(Content content, Text cause, double highest) {
        return new CellType<>(content, cause, text -> {
            Double number = Notation.number(text);
            return number != null && number >= 0 && number <= highest ? number : null;
        });
    }

    /** Where a file has its own codes for sex, 1, 2, m and f may mean something else, so they are not guessed. */
    public static CellType<Sex> sex(DataSource source) {
        if (source.codes().containsKey("sex")) {
            return new CellType<>(say("cell.unlistedSex"), text -> named(Sex.values(), text));
        }
        // Where 1 has a label, only that says which sex it is.
        return new CellType<>(
                Content.LABEL,
                say("cell.notSex"),
                text -> SEXES.get(text.toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$|(?<=ale)s$", "")),
                (value, label) -> true);
    }

    /** An index into the study's stages, or {@link Case#UNKNOWN_STAGE}. */
    public static CellType<Integer> stage(List<String> stages, Codes codes) {
        return new CellType<>(
                Content.LABEL,
                say("cell.notStage", String.join(", ", codes.listed())),
                text -> {
                    String group = codes.meaningOf(text);
                    if (group == null) {
                        // A dash or "None" may mean that the cancer has not spread.
                        boolean unknown = isMissing(text) && !text.equals("-") && !text.equals("None");
                        return unknown ? Integer.valueOf(Case.UNKNOWN_STAGE) : null;
                    }
                    return group.equals(Configuration.UNKNOWN_STAGE) ? Case.UNKNOWN_STAGE : stages.indexOf(group);
                },
                (value, label) -> !Objects.equals(codes.meaningOf(value, label), codes.meaningOf(value)));
    }

    public static boolean isMissing(String text) {
        return Notation.isMissing(text);
    }

    private static <E extends Enum<E>> @Nullable E named(E[] constants, String text) {
        return Stream.of(constants)
                .filter(constant -> constant.name().equalsIgnoreCase(text))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Integer completedAge(String text) {
        Double age = Notation.number(text);
        return age != null && age >= 0 && age <= Notation.AGES.to() ? Integer.valueOf(age.intValue()) : null;
    }
}
