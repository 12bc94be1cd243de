package org.sojourn.starter;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.registry.Range;
import org.sojourn.starter.ColumnSurvey.Shape;

/** What a column may hold, told by its name and confirmed by its values. Of the patterns, the first has priority. */
@SuppressWarnings("ImmutableEnumChecker") // the list is unmodifiable
enum ColumnMeaning {
    ID("(person|patient|pat|subject|case|p)?(id|ident|identifier)|lopnr|pnr"),
    AREA("area", "municipality|county|district|region|registry|country|geo|state|province|kommun|kommune|kunta|alue"),
    SEX("sex|gender|kon|kjonn|koen|sukupuoli|geschlecht|sexe|sexo|sesso|geslacht", "(sex|gender).*"),
    STAGE("stage|stadium", ".*stage.*"),
    SITE("(cancer|tumou?r|primary)?(site|type)|cancer|diagnosis|diagnos|entity", "(?!subsite).*(site|icd|topo).*"),
    BEHAVIOUR("behaviou?r.*|beh"),
    DIAGNOSIS_DATE(
            "(date|dat|dt)(of)?(diagnosis|diag|dx|incidence|inc)|(diagnosis|diag|dia|dx|dg|incidence|inc)(date|dat|dt)",
            "dx|diag|dodx|doi|diagnosed|diagnosis"),
    BIRTH_DATE("(date|dat|dt)(of)?birth|(birth|bi|b)(date|dat|dt)|dob|born|birth"),
    EXIT_DATE("exit|dox|(date|dat|dt)(of)?(exit|end|status)|(exit|ex|end|status|vitalstatus|fu|followup)(date|dat|dt)"),
    DEATH_DATE("dod|(date|dat|dt)(of)?death|death(date|dat|dt)"),
    CONTACT_DATE("dlc|(date)?(of)?last(contact|seen|followup|fu|alive).*|censor(ing)?date"),
    YEAR(
            "year|yydx|(year|yr)(of)?(diagnosis|diag|dx|incidence).*|(diagnosis|diag|dx|incidence)(year|yr)",
            "years|yr|period|calendaryear|timeperiod|time|ar|aar|vuosi|jahr|annee|ano|anno|jaar|rok"),
    BIRTH_YEAR("(birth|b)(year|yr)|(year|yr)(of)?birth|yob|(birth)?cohort"),
    AGE(
            "age|age(at)?(diagnosis|diag|dx)|(diagnosis|diag|dx)age",
            "alder|ika|alter|edad|eta|leeftijd|wiek",
            "age(?!.*(death|exit|end)).*|(alders?|alters|ika)(gr|kl|ryh).*"),
    FOLLOW_UP_DAYS("(surv|survival|fu|followup|time|os)(time)?(in)?(days|dd)"),
    FOLLOW_UP_MONTHS("(surv|survival|fu|followup|time|os)(time)?(in)?(months|mm|mo)"),
    FOLLOW_UP_YEARS("(surv|survival|fu|followup|time|os)(time)?(in)?(years|yy|yrs)"),
    DAYS_TO_DEATH("daystodeath"),
    DAYS_TO_CONTACT("daysto(last)?(contact|followup)"),
    /** A length of follow-up whose unit is not named. */
    DURATION("(surv|survival|fu|followup|s|os)?time|os|surv|survival|followup|fu"),
    STATUS("status", "vitalstatus.*|vital|dead|died|death|event|outcome|osstatus"),
    CAUSE("cause|cod|causeofdeath|deathcause|underlyingcause"),
    CASES("(new|cancer|incident|n|no|numberof)?(cases|incidences?|registrations|diagnoses)"),
    /** An amount that may be of cases or of people. */
    COUNT("count", "counts|n|number|freq|frequency|value|obsvalue|antal|antall|anzahl|aantal|nombre|lukumaara"),
    PERSON_YEARS(
            "personyears?(atrisk)?|pyrs?|pyears|pyar|py",
            "(midyear|mean)?(population|pop).*|persons|exposures?|folkmangd|befolkning|vaesto"),
    DEATHS("(n|numberof)?deaths"),
    RATE("rate|n?mx|haz|hazard|(death|mortality)rate"),
    SURVIVAL("survival|prob|survprob|px"),
    Q("q|n?qx");

    private final List<Pattern> names;

    ColumnMeaning(String... names) {
        this.names = Stream.of(names).map(Pattern::compile).toList();
    }

    /** Whether a cell is so surely a column's name that its row is the header. */
    static boolean marksHeader(String cell) {
        return Stream.of(YEAR, SEX, BIRTH_YEAR, DIAGNOSIS_DATE)
                        .anyMatch(meaning ->
                                meaning.names.get(0).matcher(plain(cell)).matches())
                || plain(cell).matches("age(group|band)?s?");
    }

    /** In small letters, without accents, spaces or marks. */
    static String plain(String name) {
        return Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replace('ø', 'o')
                .replaceAll("[^\\p{L}\\d]", "");
    }

    /** Our name for the column. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean isNamed(String name) {
        return names.stream().anyMatch(pattern -> pattern.matcher(plain(name)).matches());
    }

    /** The columns that may have this meaning, the likeliest first. */
    List<ColumnSurvey> among(List<ColumnSurvey> columns) {
        return Stream.concat(Stream.of(Pattern.compile(plain(key()))), names.stream())
                .flatMap(pattern -> columns.stream()
                        .filter(column -> pattern.matcher(plain(column.name())).matches()))
                .filter(this::fits)
                .distinct()
                .toList();
    }

    boolean fits(ColumnSurvey column) {
        return switch (this) {
            case ID, AREA, SEX, STAGE, SITE, BEHAVIOUR -> !column.mostly(Shape.DATE);
            case STATUS, CAUSE -> !column.mostly(Shape.DATE) && !column.levels().isEmpty();
            case DIAGNOSIS_DATE, BIRTH_DATE, EXIT_DATE, DEATH_DATE, CONTACT_DATE ->
                column.mostly(Shape.DATE)
                        || (column.mostly(Shape.NUMBER)
                                && !column.mostly(Shape.YEAR)
                                && column.highest() - column.lowest() > Range.OPEN);
            case YEAR, BIRTH_YEAR ->
                column.mostly(Shape.YEAR) || (column.mostly(Shape.TWO_DIGIT_YEAR) && !DURATION.isNamed(column.name()));
            case AGE -> column.mostly(Shape.AGE);
            case RATE -> column.mostly(Shape.NUMBER) && column.lowest() < 1 && column.highest() < 10;
            case SURVIVAL, Q -> column.mostly(Shape.NUMBER) && column.highest() <= 1;
            case DURATION -> column.mostly(Shape.NUMBER) && !column.mostly(Shape.YEAR);
            default -> column.mostly(Shape.NUMBER);
        };
    }
}
