package org.sojourn.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sojourn.Registries;
import org.sojourn.config.CaseColumn;
import org.sojourn.config.Configuration;
import org.sojourn.config.Demands;
import org.sojourn.config.Need;
import org.sojourn.evaluation.Plan;
import org.sojourn.input.source.FileSummary;
import org.sojourn.registry.Case;
import org.sojourn.registry.Cases;
import org.sojourn.registry.Population;
import org.sojourn.registry.Range;
import org.sojourn.registry.Registry;

/** Cases from before the study. Expected values are counted by hand. */
class EarlierCasesTest {
    private static final String YAML = """
    data: {cases: cases.csv, population: population.csv}
    study: {ages: 50-50, years: 2000-2000}
    incidence:
    cure:
    """;

    private Folder folder;

    @BeforeEach
    void writeFiles(@TempDir Path path) {
        folder = new Folder(path)
                .with("report.yaml", YAML)
                .with("population.csv", "year,age,person_years\n1994,50,700\n1995,50,800\n1996,50,900\n2000,50,1000\n")
                .with("cases.csv", """
    id,year,age,follow_up_months,status
    a,1990,50,180,cancer
    a,1995,50,120,cancer
    b,1996,50,24,other
    c,1996,70,24,other
    d,1998,50,36,alive
    a,2000,50,60,cancer
    e,2001,50,12,alive
    """);
    }

    private Dataset read(Range baseline, Need... more) {
        Configuration plain = Plan.read(folder.path().resolve("report.yaml")).configuration();
        Set<Need> needs = new HashSet<>(plain.needs());
        needs.addAll(List.of(more));
        return DataReader.read(
                new Configuration(
                        plain.file(),
                        plain.text(),
                        plain.report(),
                        plain.seed(),
                        plain.confidence(),
                        plain.programme(),
                        plain.data(),
                        plain.study(),
                        plain.stageCodes(),
                        needs,
                        new Demands(baseline, null, null, List.of(), true, false, null),
                        List.of(new CaseColumn("id", "test", false, null))),
                List.of());
    }

    @Test
    void noneAreReadUnlessAskedFor() {
        Dataset data = read(null);
        assertThat(data.registry().earlier()).isEmpty();
        assertThat(data.files().get(0).rowsUsed()).isEqualTo(1);
    }

    @Test
    void theBaselineHasCasesAndPopulationButTheGapNeedsNeither() {
        Dataset data = read(new Range(1995, 1996));
        assertThat(data.registry().earlier()).extracting(Case::year).containsExactly(1995, 1996);
        assertThat(data.registry().earlier().hasFollowUp()).isFalse();
        Population people = data.registry().population();
        assertThat(people.years()).isEqualTo(new Range(1995, 2000));
        assertThat(people.years().values())
                .extracting(year -> people.personYears(0, year, 0))
                .containsExactly(800.0, 900.0, 0.0, 0.0, 0.0, 1000.0);
        assertThat(data.files()).extracting(FileSummary::rowsUsed).containsExactly(3L, 3L);
        assertThat(data.files().get(0).leftOut())
                .extracting(out -> out.reason() + ": " + out.rows())
                .containsExactly("Outside the study's ages: 1", "Outside the study's years: 3");
        assertThat(Registries.notices(data))
                .anyMatch(notice -> notice.contains("2 cases diagnosed before the study, in 1995–1996"));
    }

    @Test
    void aBaselineWithoutPopulationOrCasesIsRefused() {
        assertThatThrownBy(() -> read(new Range(1995, 1997)))
                .hasMessageContaining("for 1997. It must cover incidence.baselineYears");
        assertThatThrownBy(() -> read(new Range(1994, 1994)))
                .hasMessageContaining("no case at the study's ages in 1994");
    }

    @Test
    void allEarlierCasesAreFollowedAndLeaveTheStudyAsItWas() {
        Registry registry = read(null, Need.EARLIER_CASES).registry();
        assertThat(registry.earlier())
                .extracting(found ->
                        found.followUp() == null ? null : found.followUp().years())
                .containsExactly(15.0, null, 2.0, 3.0);
        assertThat(registry.cases())
                .containsExactlyElementsOf(read(null).registry().cases());
        assertThat(registry.population().years()).isEqualTo(Range.of(2000));
    }

    @Test
    void furtherColumnsSelectRowsAndFollowThem() {
        Cases earlier = read(null, Need.EARLIER_CASES).registry().earlier();
        Cases others = earlier.where(
                earlier.attribute("id").rowsWith(value -> !value.text().equals("a")));
        assertThat(others).extracting(Case::year).containsExactly(1996, 1998);
        assertThat(others.attribute("id")
                        .values()
                        .get(others.attribute("id").code(1))
                        .text())
                .isEqualTo("d");
    }
}
