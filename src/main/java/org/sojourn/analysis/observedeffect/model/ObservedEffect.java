package org.sojourn.analysis.observedeffect.model;

/** The deaths of the invited against those expected, from a registry or from a table of counts. */
public sealed interface ObservedEffect permits RegistryEffect, TableEffect {
    /** For all the invited together. */
    DeathRatio all();

    /** A weak result is no key finding, and nothing is calibrated to it. */
    default boolean isWeak() {
        return all().lacksSupport() || all().isImprecise();
    }
}
