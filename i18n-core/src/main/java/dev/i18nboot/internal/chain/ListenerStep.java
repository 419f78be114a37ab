package dev.i18nboot.internal.chain;

import dev.i18nboot.MissingTranslationHandler;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.internal.text.TextPreparer;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reports a miss, and formats the text that a listener supplies.
 *
 * @param handler null where a miss is none, as in the source language
 */
public record ListenerStep(@Nullable MissingTranslationHandler handler, TextPreparer preparer, LocaleFormats formats)
        implements Step {
    private static final ThreadLocal<Boolean> REPORTING = new ThreadLocal<>();

    @Override
    public @Nullable String text(Question question) {
        if (handler == null || !question.reportsMiss() || REPORTING.get() != null) {
            return null;
        }
        String supplied;
        REPORTING.set(true);
        try {
            supplied = handler.onMissing(question.category(), question.id(), question.context(), formats.locale());
        } finally {
            REPORTING.remove();
        }
        return supplied == null || supplied.isEmpty()
                ? null
                : preparer.prepare(supplied).format(question.parameters(), formats);
    }

    @Override
    public boolean offer(Question question, Predicate<Candidate> taken) {
        return handler != null
                && taken.test(new Candidate(
                        Explanation.Step.LISTENER,
                        formats.locale(),
                        "the listeners",
                        0,
                        null,
                        () -> Explanation.Result.NOT_ASKED));
    }
}
