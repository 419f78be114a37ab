package dev.i18nboot.internal.chain;

import dev.i18nboot.catalog.Explanation;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A place that a look-up tries, and what is there.
 *
 * @param text unformatted; null if there is none
 * @param judge says what a look-up makes of it. That compiles the text, so it is left to those who need it.
 */
public record Candidate(
        Explanation.Step step,
        Locale language,
        String location,
        int line,
        @Nullable String text,
        Supplier<Explanation.Result> judge) {
    /** Whether a look-up would end here. */
    public boolean wins() {
        Explanation.Result result = judge.get();
        return result == Explanation.Result.FOUND || result == Explanation.Result.LAST_RESORT;
    }

    public Explanation.Attempt toAttempt() {
        return new Explanation.Attempt(step, language, location, line, judge.get(), text);
    }
}
