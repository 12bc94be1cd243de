package org.sojourn.registry;

/** Deaths from the disease, by age at death and at diagnosis. */
public record DeathRecords() {}
