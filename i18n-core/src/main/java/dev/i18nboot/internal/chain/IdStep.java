package dev.i18nboot.internal.chain;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.internal.message.PseudoLocale;
import dev.i18nboot.internal.text.PreparedText;
import dev.i18nboot.internal.text.TextPreparer;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Formats the id as a text in the source language.
 *
 * @param pseudo the pseudo-locale that disguises it, if any
 */
public record IdStep(
        TextPreparer preparer,
        LocaleFormats formats,
        @Nullable PseudoLocale pseudo) implements Step {
    @Override
    public @Nullable String text(Question question) {
        if (!question.acceptsId()) {
            return null;
        }
        PreparedText prepared = preparer.prepare(asText(question.id()));
        String text = prepared.format(question.parameters(), formats);
        return text != null
                ? text
                : requireNonNullElse(prepared.lastResort(question.parameters(), formats), question.id());
    }

    @Override
    public boolean offer(Question question, Predicate<Candidate> taken) {
        return taken.test(new Candidate(
                Explanation.Step.ID,
                formats.locale(),
                "the id itself",
                0,
                asText(question.id()),
                () -> Explanation.Result.FOUND));
    }

    private String asText(String id) {
        return pseudo == null ? id : preparer.disguise(id, pseudo);
    }
}
