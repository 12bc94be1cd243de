package org.sojourn.registry;

/** Sex, as life tables are divided. */
public enum Sex {
    MALE,
    FEMALE
}
