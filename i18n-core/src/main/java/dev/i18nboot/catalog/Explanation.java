package dev.i18nboot.catalog;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Why a look-up gives its text. No text is formatted for this, so one that only fails on a call's arguments shows as found.
 *
 * @param patterns the category patterns of the sources that serve the category
 * @param attempts what the look-up tries, in order. The last one wins.
 */
public record Explanation(List<String> patterns, List<Attempt> attempts) {
    /** Copies the lists. */
    public Explanation {
        patterns = List.copyOf(patterns);
        attempts = List.copyOf(attempts);
    }

    /** The attempt that gives the text. */
    public Attempt winner() {
        return attempts.get(attempts.size() - 1);
    }

    /**
     * One place that is tried.
     *
     * @param step the step that it belongs to
     * @param language the language that is looked for there
     * @param location a catalog's {@linkplain Catalog#location() location}, or words for another place
     * @param line the text's line there, or 0
     * @param result what came of it
     * @param text the unformatted text there, or null
     */
    public record Attempt(
            Step step,
            Locale language,
            String location,
            int line,
            Result result,
            @Nullable String text) {}

    /** The steps of a look-up. */
    public enum Step {
        /** The catalogs of the requested language and its parents. */
        TRANSLATION,
        /** Spring's own bundles, which only {@code MessageSource} asks. */
        BUNDLES,
        /** Whoever hears of missing translations, and may supply a text. */
        LISTENER,
        /** The catalogs of the source language. */
        SOURCE_TEXT,
        /** The id itself. */
        ID
    }

    /** What an attempt gives. */
    public enum Result {
        /** The text is used. */
        FOUND,
        /** There is no text, or an empty one. */
        NO_TEXT,
        /** The text's syntax is wrong, so it is passed over. */
        BROKEN,
        /** A broken source text is shown as it is, since nothing better follows. */
        LAST_RESORT,
        /** A real look-up would ask the listeners here. An explanation does not. */
        NOT_ASKED
    }
}
