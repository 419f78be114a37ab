package dev.i18nboot.internal.chain;

import dev.i18nboot.catalog.Explanation;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Asks the application's own {@code MessageSource}, if the look-up came through Spring. */
final class BundleStep implements Step {
    @Override
    public @Nullable String text(Question question) {
        return question.bundles() == null ? null : question.bundles().get();
    }

    @Override
    public boolean offer(Question question, Predicate<Candidate> taken) {
        String text = text(question);
        return question.bundles() != null
                && taken.test(new Candidate(
                        Explanation.Step.BUNDLES,
                        question.locale(),
                        "the application's bundles",
                        0,
                        text,
                        () -> text == null ? Explanation.Result.NO_TEXT : Explanation.Result.FOUND));
    }
}
