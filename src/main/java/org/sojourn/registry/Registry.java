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
 */
public record Registry(
        Study study,
        List<String> areas,
        Cases cases,
        @Nullable Population population,
        @Nullable Invitations invitations,
        @Nullable LifeTable lifeTable) {}
