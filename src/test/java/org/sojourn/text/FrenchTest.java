package org.sojourn.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FrenchTest {
    private static final Language FRENCH = Language.of("fr");

    static Stream<String> catalogues() {
        return Phrasebook.keys().stream().map(Catalogue::nameIn).distinct();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("catalogues")
    void everySentenceOfADocumentIsTranslatedWithItsArguments(String name) {
        Catalogue english = Catalogue.of(name);
        Catalogue french = Catalogue.find(name, "fr");
        assertThat(french).as(name + ".fr.messages").isNotNull();
        Set<String> shorthands = Phrasebook.shorthands(FRENCH).stream()
                .map(key -> key.substring(Language.SHORTHAND.length()))
                .collect(Collectors.toSet());
        List<String> faults = new ArrayList<>();
        english.keys().stream()
                .filter(key -> english.isForDocuments(key) && french.line(key) == null)
                .forEach(key -> faults.add(key + " is missing"));
        for (String key : french.keys()) {
            if (english.line(key) != null && english.isForDocuments(key)) {
                faults(english.get(key), french.get(key), shorthands).forEach(fault -> faults.add(key + " " + fault));
            } else if (!key.startsWith(Language.SHORTHAND)) {
                faults.add(key + " is in no document");
            }
            if (french.line(key).matches(".*['\"“”].*")) {
                faults.add(key + " needs ’ and « »");
            }
        }
        assertThat(faults).isEmpty();
    }

    private static List<String> faults(MessagePattern english, MessagePattern french, Set<String> shorthands) {
        List<String> faults = new ArrayList<>();
        if (!french.parameters().equals(english.parameters())) {
            faults.add("must list " + english.parameters());
        }
        Text fault = new Translation(english, shorthands).fault(french);
        if (fault != null) {
            faults.add(fault.toString());
        }
        shown(english)
                .filter(name -> shown(french).noneMatch(name::equals))
                .forEach(name -> faults.add("does not show " + name));
        return faults;
    }

    private static Stream<String> shown(MessagePattern pattern) {
        return pattern.places().stream()
                .filter(place -> place.branches().isEmpty())
                .map(MessagePattern.Place::name)
                .filter(pattern.parameters()::contains);
    }

    private static String inFrench(String sentence, String disease, String people, int minimum, Object argument) {
        WordingFile file = new WordingFile("cell.andOthers = " + sentence, "fr", (key, keys) -> Text.EMPTY);
        assertThat(file.problems()).isEmpty();
        Map<String, Text> terms = Map.of(
                "disease", new Noun(disease, FRENCH.genderOf(disease)),
                "people", new Noun(people, FRENCH.genderOf(people)));
        return new Wording(file.language(), terms, minimum)
                .of(new Message("cell.andOthers", List.of(argument)))
                .replace('\u00A0', '_');
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "cancer du sein | femmes | De femmes invitées, du cancer du sein, le cancer du sein, qu’elles",
                "adénocarcinome | hommes | D’hommes invités, de l’adénocarcinome, l’adénocarcinome, qu’ils",
                "leucémie | assurées | D’assurées invitées, de la leucémie, la leucémie, qu’elles"
            })
    void wordsAgreeWithTheTermsAndElide(String disease, String people, String expected) {
        assertThat(inFrench(
                        "De {people} invité{e}s, {du} {disease}, {le} {disease}, que {ils}", disease, people, 0, ""))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0 | 0 an", "1.5 | 1,5 an", "−1 | −1 an", "2 | 2 ans", "10.5 | 10,5 ans", "1,234.5 | 1_234,5 ans"})
    void numbersBelowTwoAreSingular(String digits, String expected) {
        assertThat(inFrench(
                        "{first} {first, plural, one {an} other {ans}}", "cancer", "femmes", 0, new Numeral(digits)))
                .isEqualTo(expected);
    }

    @Test
    void signsAreTiedToTheirWordsButAUsersTextIsLeftAlone() {
        assertThat(inFrench("« {first} » : 5 % de 100 000", "cancer", "femmes", 0, Text.verbatim("a : 1.5 {e}")))
                .isEqualTo("«_a : 1.5 {e}_»_: 5_% de 100_000");
    }

    @Test
    void hiddenCountsReadAlikeWhateverTheSentenceAsks() {
        for (int count = 1; count < 5; count++) {
            assertThat(inFrench(
                            "{first, plural, =2 {deux} one {un} other {{first}}} {first, select, 3 {trois} other {cas}}",
                            "cancer",
                            "femmes",
                            5,
                            new People(count)))
                    .isEqualTo("moins de 5 cas");
        }
    }
}
