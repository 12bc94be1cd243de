package org.sojourn.registry;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A registry's data, checked against each other and against the study.
 *
 * <p>Where there is a population, it covers the study's years and the projected ones, and each case's age lies within
 * one of its ages and has person-years there. Where there are invitations, ages are single years. Where the life table
 * is by sex, every case has one.
 *
 * @param areas the areas' names, sorted; one name where there are no areas
 * @param cases those within the study's ages and years
 * @param earlier those within its ages but before its years, read only as far as an analysis asks: for the incidence
 *     model's baseline years, which the population then covers too, or for every year on file, with follow-up. A
 *     person with a cancer in both lists is followed in both, from the first in each
 * @param deaths where an analysis asks, the cases of its years who died of the disease, each person followed once
 */
public record Registry(
        Study study,
        List<String> areas,
        Cases cases,
        @Nullable Population population,
        @Nullable Invitations invitations,
        @Nullable LifeTable lifeTable,
        Cases earlier,
        @Nullable Cases deaths) {
    /** A registry without a list of deaths. */
    public Registry(
            Study study,
            List<String> areas,
            Cases cases,
            @Nullable Population population,
            @Nullable Invitations invitations,
            @Nullable LifeTable lifeTable,
            Cases earlier) {
        this(study, areas, cases, population, invitations, lifeTable, earlier, null);
    }

    /** A registry without earlier cases. */
    public Registry(
            Study study,
            List<String> areas,
            Cases cases,
            @Nullable Population population,
            @Nullable Invitations invitations,
            @Nullable LifeTable lifeTable) {
        this(study, areas, cases, population, invitations, lifeTable, Cases.of(List.of()));
    }
}
