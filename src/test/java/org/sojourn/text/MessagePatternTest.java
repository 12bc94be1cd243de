package org.sojourn.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.registry.Sex;

class MessagePatternTest {
    private static final Wording HIDING = new Wording(Map.of("disease", Text.verbatim("breast cancer")), 5);

    private static String format(String line, Object... arguments) {
        return MessagePattern.parse("key", line)
                .format(
                        List.of(arguments),
                        HIDING,
                        new Grammar(key -> Catalogue.pattern(key).words()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0 | no cases",
                "1 | fewer than 5 cases",
                "4 | fewer than 5 cases",
                "5 | 5 cases",
                "1250 | 1,250 cases"
            })
    void aSmallCountOfPeopleIsHiddenAndTakesThePlural(int count, String expected) {
        assertThat(format("(n) = {n, plural, =0 {no cases} one {{n} case} other {{n} cases}}", new People(count)))
                .isEqualTo(expected);
    }

    @Test
    void otherCountsAreShown() {
        assertThat(format("(n) = {n} {n, plural, one {area} other {areas}}", Numeral.of(1)))
                .isEqualTo("1 area");
    }

    @Test
    void choicesNest() {
        String line =
                "(sex, note) = l'{disease}{sex, select, male {\\sin men{note, select, empty {} other { ({note})}}} other {}} \\{x\\}";
        assertThat(format(line, Sex.MALE, Text.EMPTY)).isEqualTo("l'breast cancer in men {x}");
        assertThat(format(line, Sex.MALE, Text.verbatim("{note}"))).isEqualTo("l'breast cancer in men ({note}) {x}");
        assertThat(format(line, Sex.FEMALE, Text.EMPTY)).isEqualTo("l'breast cancer {x}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "(a) = {a",
                "(a) = a}",
                "(a) = {a, plural, one {x}",
                "(a) = {a, choice, one {x}}",
                "(a) = {a, select, one}",
                "(a) {a}"
            })
    void aBrokenPatternIsNamed(String line) {
        assertThatThrownBy(() -> MessagePattern.parse("key", line)).hasMessageStartingWith("key: ");
    }

    @Test
    void anyLineParsesOrIsRefused() {
        Random random = new Random(3);
        List<String> pieces =
                List.of("{", "}", "a", ",", " ", "select", "plural", "other", "\\", "{a}", "{a, select, other {");
        int parsed = 0;
        for (int trial = 0; trial < 5000; trial++) {
            String text = random.ints(random.nextInt(9), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            try {
                format("(a) = " + text, 1);
                parsed++;
            } catch (IllegalArgumentException refusal) {
                assertThat(refusal).hasMessageStartingWith("key: ");
            }
        }
        assertThat(parsed).isBetween(500, 4500);
    }
}
