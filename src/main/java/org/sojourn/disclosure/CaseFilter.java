package org.sojourn.disclosure;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.sojourn.disclosure.CaseGroups.Kind;
import org.sojourn.programme.Component;
import org.sojourn.registry.Case;
import org.sojourn.registry.Range;
import org.sojourn.registry.Status;

/**
 * Which cases a count takes in. Each condition is on one trait, so that it is tested once for each of the trait's values
 * and not for each case.
 */
public final class CaseFilter {
    public static final CaseFilter ALL = new CaseFilter(List.of());

    enum Trait {
        STAGE,
        YEAR,
        AGE,
        COMPONENT,
        REGION,
        STATUS,
        DEATH_YEAR,
        AGE_AT_DEATH;

        @Nullable
        Object of(Kind kind) {
            return switch (this) {
                case STAGE -> kind.stage();
                case YEAR -> kind.year();
                case AGE -> kind.age();
                case COMPONENT -> kind.component();
                case REGION -> kind.region();
                case STATUS -> kind.status();
                case DEATH_YEAR -> kind.deathYear();
                case AGE_AT_DEATH -> kind.ageAtDeath();
            };
        }
    }

    record Condition(Trait trait, Predicate<Kind> test) {}

    private final List<Condition> conditions;

    private CaseFilter(List<Condition> conditions) {
        this.conditions = conditions;
    }

    /** Those whose stage is known. */
    public CaseFilter staged() {
        return and(Trait.STAGE, kind -> kind.stage() != Case.UNKNOWN_STAGE);
    }

    /** The year of diagnosis. */
    public CaseFilter year(IntPredicate test) {
        return and(Trait.YEAR, kind -> test.test(kind.year()));
    }

    /** The age at diagnosis. */
    public CaseFilter age(Predicate<Range> test) {
        return and(Trait.AGE, kind -> test.test(kind.age()));
    }

    public CaseFilter component(Predicate<Component> test) {
        return and(Trait.COMPONENT, kind -> test.test(kind.component()));
    }

    public CaseFilter region(IntPredicate test) {
        return and(Trait.REGION, kind -> test.test(kind.region()));
    }

    /** Cases without follow-up have no status, and are left out. */
    public CaseFilter status(Predicate<Status> test) {
        return and(Trait.STATUS, kind -> kind.status() != null && test.test(kind.status()));
    }

    /** Of the disease, or with {@code anyCause} of anything. */
    public CaseFilter died(boolean anyCause) {
        return status(status -> anyCause ? status.isDeath() : status == Status.CANCER);
    }

    public CaseFilter deathYear(IntPredicate test) {
        return and(Trait.DEATH_YEAR, kind -> test.test(kind.deathYear()));
    }

    public CaseFilter ageAtDeath(IntPredicate test) {
        return and(Trait.AGE_AT_DEATH, kind -> test.test(kind.ageAtDeath()));
    }

    CaseFilter stage(int stage) {
        return and(Trait.STAGE, kind -> kind.stage() == stage);
    }

    List<Condition> conditions() {
        return conditions;
    }

    private CaseFilter and(Trait trait, Predicate<Kind> test) {
        List<Condition> more = new ArrayList<>(conditions);
        more.add(new Condition(trait, test));
        return new CaseFilter(more);
    }
}
