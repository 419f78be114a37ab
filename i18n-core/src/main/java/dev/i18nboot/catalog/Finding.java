package dev.i18nboot.catalog;

import dev.i18nboot.internal.support.Excerpt;
import java.util.Locale;

/**
 * A fault in a text.
 *
 * @param rule the rule's name, as {@code check} prints it: {@code syntax}, {@code unknown-placeholder} and so on
 * @param severity how much it matters
 * @param description the problem, then the remedy, in English
 * @param location the catalog's {@linkplain Catalog#location() location}; empty for a text that is not stored
 * @param line the line in that file, or 0
 * @param id the message's id
 */
public record Finding(String rule, Severity severity, String description, String location, int line, String id) {
    /** How much a finding matters, the gravest first. */
    public enum Severity {
        /** Visitors get another text, or see a placeholder's name. The database store refuses such a text. */
        ERROR,
        /** The text is shown, and is probably wrong. */
        WARNING,
        /** The text may well be meant so. */
        INFO
    }

    /** One line, as {@code check} prints it. */
    @Override
    public String toString() {
        return Excerpt.oneLine((location.isEmpty() ? "" : location + (line > 0 ? ":" + line : "") + ": ")
                + severity.name().toLowerCase(Locale.ROOT) + " [" + rule + "] "
                + (id.isEmpty() ? "" : Excerpt.of(id) + ": ") + description);
    }
}
