package org.sojourn.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sojourn.text.Message.say;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.config.Spelling;

class WordingFileTest {
    private static WordingFile file(String tag, String... lines) {
        return new WordingFile(String.join("\r\n", lines), tag, Spelling::didYouMean);
    }

    private static Wording wording(String tag, String... lines) {
        WordingFile file = file(tag, lines);
        assertThat(file.problems()).isEmpty();
        return new Wording(file.language(), Map.of(), 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "render.contnets = Inhalt | Did you mean \"render.contents\"?",
                "config.alias = x | is not among the keys",
                "render.skip = again | the first is on line 2",
                "the rest of a wrapped line | all on one line",
                "render.table(nummer) = {nummer} | which are number",
                "render.table = Tabelle {nummer} | has no argument \"nummer\"",
                "render.table = Tabelle {number | brace that is not matched",
                "render.table = {number, choice, one {x}} | \"plural,\" or \"select,\"",
                "render.table = {number, plural, one {x} one {y}} | the same choice twice",
                "render.table = {number, plural, one {x}} | needs the choice \"other\"",
                "render.table = {number, plural, eins {x} other {y}} | has no choice \"eins\"",
                "cases.halfYearAdded = {dated} | only chooses",
                "cases.halfYearAdded = {dated, plural, other {x}} | with select, not plural",
                "cases.halfYearAdded = {dated, select, ture {x} other {}} | The choices are false, other, true",
                "text.short.a = {a} | has no argument \"a\"",
                "text.decimalMark = , | the same as the thousands separator",
                "text.decimalMark = | must be one sign",
                "text.thousandsSeparator = 0 | must be one sign",
                "text.plural.one = n < 2 | a list of numbers",
                "text.elision.words = de | a list, such as"
            })
    void aMistakeIsNamedWithItsLine(String line, String cause) {
        assertThat(file("de", "# Ours", "render.skip = Weiter", "", line).problems())
                .singleElement()
                .satisfies(problem -> {
                    assertThat(problem.line()).isEqualTo(4);
                    assertThat(problem.cause().toString()).contains(cause);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"en", "fr"})
    void whatIsPrintedForTranslatorsIsASoundFile(String tag) {
        List<String> lines = Phrasebook.lines(Language.of(tag), "");
        assertThat(lines).hasSizeGreaterThan(1000);
        assertThat(wording("de", lines.toArray(String[]::new)).language().lacking())
                .isEmpty();
    }

    @Test
    void aFewSentencesLeaveTheRestInTheirLanguage() {
        Wording wording = wording("fr-BE", "render.dataUnder(table, file) = {table} puis {file}");
        assertThat(wording.of(say("render.dataUnder", "a.csv", 3))).isEqualTo("3 puis a.csv");
        assertThat(wording.of(say("render.contents"))).isEqualTo("Sommaire");
        assertThat(wording.of(say("source.about", "a", LocalDate.of(2024, 3, 1))))
                .isEqualTo("a\u00A0: 01/03/2024");
        assertThat(wording.tag()).isEqualTo("fr-BE");
    }

    @ParameterizedTest
    @CsvSource({"1, rok", "2, lata", "5, lat", "12, lat", "22, lata", "112, lat", "1.2, lat"})
    void aLanguageBringsItsOwnPlurals(String number, String word) {
        Wording polish = wording(
                "pl",
                "text.plural.few = *2, *3, *4, !*12, !*13, !*14",
                "cell.andOthers = {first, plural, one {rok} few {lata} other {lat}}");
        assertThat(polish.of(say("cell.andOthers", new Numeral(number)))).isEqualTo(word);
    }

    @Test
    void aNumberThatEnglishWithholdsStaysWithheld() {
        Wording wording = wording("en", "population.step = {area}");
        Text count = Numeral.of(3);
        assertThat(wording.of(say("population.step", 1, 2, 3, 4, true, count))).isEqualTo("3");
        assertThat(wording.of(say("population.step", 1, 2, 3, 4, false, count))).isEqualTo("–");
    }

    @Test
    void anyLineIsRefusedOrCanBeShown() {
        Random random = new Random(5);
        List<String> pieces = List.of(
                "{",
                "}",
                " ",
                "\\",
                "{number}",
                "{level}",
                "{e}",
                "{e, select, other {",
                "{number, plural, other {",
                "}}");
        int shown = 0;
        for (int trial = 0; trial < 200; trial++) {
            String text = random.ints(random.nextInt(5), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            WordingFile file = file("fr", "text.percent = x" + text);
            if (file.problems().isEmpty()) {
                Text percent = Numeral.of(95).percent();
                assertThat(new Wording(file.language(), Map.of(), 0)
                                .with("level", percent)
                                .of(percent))
                        .startsWith("x");
                shown++;
            }
        }
        assertThat(shown).isBetween(20, 180);
    }
}
