package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.internal.chain.CatalogStep;
import dev.i18nboot.internal.chain.Chain;
import dev.i18nboot.internal.chain.Question;
import dev.i18nboot.internal.chain.Step;
import dev.i18nboot.internal.chain.TranslatorStep;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One code that is being looked up.
 *
 * @param localized null if there are no catalogs
 * @param wrapper the application's translator, if the texts have to go through it
 */
record CodeLookup(
        CodeLookups owner,
        Question asked,
        boolean isQualified,
        @Nullable LocalizedCategory localized,
        @Nullable TranslatorInterface wrapper)
        implements CodeLookups.Lookup {
    /** For a translator that reports its misses itself, if at all. */
    private static final Step NO_LISTENERS = new CatalogStep(Explanation.Step.LISTENER, List.of());

    @Override
    public @Nullable String find(Supplier<@Nullable String> bundles, boolean reportsMiss, boolean acceptsId) {
        Chain chain = wrapper == null ? requireNonNull(localized).chain : through(wrapper, acceptsId);
        return chain.find(new Question(
                asked.category(),
                asked.id(),
                null,
                asked.parameters(),
                asked.locale(),
                bundles,
                reportsMiss,
                acceptsId));
    }

    /** The translator reports a miss if it is called, so the listeners' own step is for the look-ups that never get to it. */
    private Chain through(TranslatorInterface translator, boolean acceptsId) {
        return new Chain(
                new TranslatorStep(
                        translator, asked.locale(), asked.locale(), localized == null ? null : localized.translations),
                localized == null || acceptsId || hasSourceText() ? NO_LISTENERS : localized.listeners,
                sourceTexts(translator),
                new TranslatorStep(translator, null, asked.locale(), null));
    }

    private TranslatorStep sourceTexts(TranslatorInterface translator) {
        return new TranslatorStep(
                translator, sourceLanguage(), localized == null ? asked.locale() : sourceLanguage(), null);
    }

    private Locale sourceLanguage() {
        return localized == null ? owner.sourceLanguage() : localized.index.sourceLanguage();
    }

    @Override
    public boolean hasSourceText() {
        try {
            return wrapper == null
                    ? requireNonNull(localized).sourceTexts.hasText(asked.category(), asked.id())
                    : sourceTexts(wrapper).hasText(asked.category(), asked.id());
        } catch (UnsupportedOperationException noStoredTexts) {
            return false;
        }
    }

    @Override
    public boolean isListed() {
        return localized != null && localized.index.lists(asked.id());
    }

    @Override
    public boolean namesACategory() {
        return isQualified
                && (asked.category().equals(owner.defaultCategory())
                        || localized == null // only the translator knows its categories
                        || localized.index.isKnown());
    }

    @Override
    public CodeLookups.Lookup inSourceLanguage() {
        return owner.lookup(asked.category(), asked.id(), isQualified, asked.parameters(), sourceLanguage());
    }
}
