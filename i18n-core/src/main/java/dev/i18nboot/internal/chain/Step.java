package dev.i18nboot.internal.chain;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Chain}. */
public interface Step {
    /** The formatted text, or null to go on to the next step. */
    @Nullable
    String text(Question question);

    /** Shows each place that {@link #text} would try, until one is taken. Returns whether one was. */
    boolean offer(Question question, Predicate<Candidate> taken);
}
