package dev.i18nboot.internal.engine;

/** Who registered a source. A category is routed in each tier, and the tiers lie above one another, key by key. */
public enum Tier {
    APPLICATION,
    LIBRARY
}
