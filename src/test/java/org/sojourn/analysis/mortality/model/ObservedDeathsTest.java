package org.sojourn.analysis.mortality.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.registry.Range;
import org.sojourn.registry.Study;

class ObservedDeathsTest {
    /** A case of 1 January 2000 that is followed for 60 months is last seen at the end of 2004. */
    @ParameterizedTest
    @CsvSource({
        ",, 2009",
        "2007-12-31,, 2007",
        "2007-12-30,, 2006",
        "2015-12-31,, 2009",
        ", 60, 2004",
        ", 59, 2003",
        "2002-12-31, 60, 2002",
        ", 11,"
    })
    void aYearIsCompleteOnlyIfEveryCaseIsFollowedThroughIt(LocalDate end, Double months, Integer last) {
        Range ages = new Range(50, 59);
        Study study = new Study(ages, List.of(ages), new Range(2000, 2009), end, months, List.of("all"), false);
        assertThat(ObservedDeaths.completeYears(study)).isEqualTo(last == null ? null : new Range(2000, last));
    }
}
