package dev.i18nboot.internal.chain;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.DomainTranslator;
import dev.i18nboot.TranslatorInterface;
import java.util.Locale;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Stands for the catalogs or the id where the application has wrapped or replaced the translator: every text goes through that.
 *
 * @param storedIn the language that must have a text; null for the id's step
 * @param quietLocale the locale to ask in if no miss may be reported
 * @param wrapped the step that it stands for, if the translator wraps known catalogs
 */
public record TranslatorStep(
        TranslatorInterface translator,
        @Nullable Locale storedIn,
        Locale quietLocale,
        @Nullable CatalogStep wrapped) implements Step {
    @Override
    public @Nullable String text(Question question) {
        if (storedIn == null) {
            return question.acceptsId() ? translate(question, question.locale()) : null;
        }
        try {
            String stored = stored(question.category(), question.id());
            return stored != null && !isBroken(stored, question)
                    ? translate(question, question.reportsMiss() ? question.locale() : quietLocale)
                    : null;
        } catch (UnsupportedOperationException noStoredTexts) {
            String text = translate(question, question.locale());
            return question.id().equals(text) ? null : text;
        }
    }

    /** Throws {@link UnsupportedOperationException} if the translator does. */
    public boolean hasText(String category, String id) {
        return stored(category, id) != null;
    }

    /** The translator would fall back by itself, past the bundles and the caller's default. */
    private boolean isBroken(String stored, Question question) {
        return wrapped != null
                && stored.equals(wrapped.stored(question.category(), question.id(), 1))
                && wrapped.text(question) == null;
    }

    private @Nullable String stored(String category, String id) {
        DomainTranslator domain = translator.domain(category, requireNonNull(storedIn)); // null from a test's mock
        String text = domain == null ? null : domain.translate(id);
        return text == null || text.isEmpty() ? null : text;
    }

    private String translate(Question question, Locale locale) {
        return translator.translate(question.id(), question.parameters(), question.category(), locale);
    }

    /** A translator does not tell where its texts lie. */
    @Override
    public boolean offer(Question question, Predicate<Candidate> taken) {
        return false;
    }
}
