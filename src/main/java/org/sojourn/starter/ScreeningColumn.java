package org.sojourn.starter;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a column of screening records may hold, told by its name. Of the patterns, the first has priority. */
@SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
enum ScreeningColumn {
    ELIGIBLE("eligible(population|women|people)?|target(population)?"),
    INVITED("invitations|invitees|invites"),
    SCREENED("screens|tested|attended|attenders|attendees|participants|participated|examined"),
    INADEQUATE("unsatisfactory|spoilt|technicalre(call|peat)s?"),
    POSITIVE("positives|recalled|recalls?|referred|referrals?|abnormal"),
    ASSESSED("assessments|colonoscop(y|ies)|colposcop(y|ies)"),
    TIMELY,
    CANCERS("cancer|(screen)?detected(cancers?)?|cancersdetected"),
    PRECURSORS,
    INVASIVE("invasivecancers?"),
    SMALL,
    NODE_NEGATIVE,
    INTERVAL_CANCERS("intervalcancer"),
    EXPECTED("expected(cases|cancers)"),
    UNIT(
            "(screening|health)?(unit|centre|center|board|service|hub|provider|clinic|practice|laboratory)(name|code|id)?",
            "area|region|district|county|municipality|province"),
    PERIOD("(invitation|screening|screen|financial|calendar)?(year|period)|yearof(invitation|screening)|quarter"),
    DEPRIVATION("(deprivation|[sw]?imd)(quintile|decile|fifth|group)?\\d*|quintile"),
    SCREEN("(screen|screening|episode|invitation)(type|kind)"),
    RESULT("(screen|screening|test)?(outcome|result)|attendance"),
    INVITATION_DATE("(date|dt)(of)?(invitation|invite|invited)|(invitation|invite)(date|dt)");

    /** The counts that the presets know. */
    static final List<ScreeningColumn> COUNTS = List.of(values()).subList(0, EXPECTED.ordinal() + 1);

    private static final String NUMBER_OF = "(n|no|num|number)?(of)?(women|people|persons)?";

    private final List<String> names;

    ScreeningColumn(String... names) {
        this.names = List.of(names);
    }

    /** Our name for the column. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The columns so named, the likeliest first. */
    List<ColumnSurvey> among(TableSurvey table) {
        String ours = ColumnMeaning.plain(key());
        String prefix = COUNTS.contains(this) ? NUMBER_OF : "";
        return Stream.concat(
                        Stream.of(ours),
                        Stream.concat(Stream.of(ours), names.stream()).map(name -> prefix + "(" + name + ")"))
                .map(Pattern::compile)
                .flatMap(pattern -> table.columns().stream()
                        .filter(column -> pattern.matcher(ColumnMeaning.plain(column.name()))
                                .matches()))
                .distinct()
                .toList();
    }

    @Nullable
    ColumnSurvey in(TableSurvey table) {
        return among(table).stream().findFirst().orElse(null);
    }
}
