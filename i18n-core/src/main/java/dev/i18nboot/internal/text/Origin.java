package dev.i18nboot.internal.text;

import dev.i18nboot.internal.support.Excerpt;

/** Where a text comes from: a catalog, or (without a location) an id, a listener or the user's own reader. */
record Origin(String location, String key, int line) {
    static final Origin CALLER = new Origin("", "", 0);

    @Override
    public String toString() {
        return location.isEmpty()
                ? "A message"
                : location + (line > 0 ? ", line " + line : "") + ": the message " + Excerpt.of(key);
    }

    /** The same after a reload that has moved the line, so that a fault is not logged again. */
    @Override
    public int hashCode() {
        return location.hashCode() * 31 + key.hashCode();
    }
}
