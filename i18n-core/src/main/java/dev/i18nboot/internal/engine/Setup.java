package dev.i18nboot.internal.engine;

import dev.i18nboot.CategorySource;
import dev.i18nboot.MissingTranslationHandler;
import dev.i18nboot.catalog.CatalogListener;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.PseudoLocale;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.text.Problems;
import dev.i18nboot.internal.text.TextPreparer;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What stays the same through all reloads. */
final class Setup {
    final TranslatorSettings settings;
    final List<OpenSource> sources;
    final TextPreparer icu;
    final List<CatalogListener> listeners = new CopyOnWriteArrayList<>();

    /** The bundles that the framework asks for the default category. */
    volatile Supplier<Bundles> bundles;

    volatile boolean hasBundles;

    Setup(List<CategorySource> own, List<CategorySource> ofLibraries, TranslatorSettings settings) {
        Problems problems = new Problems(() -> listeners.forEach(CatalogListener::broken));
        this.settings = settings;
        this.bundles = () -> new Bundles(List.of(), Language.of(settings.sourceLanguage()));
        this.icu = new TextPreparer(Syntax.ICU, problems);
        this.sources = Stream.concat(
                        own.stream().map(source -> new OpenSource(source, false, problems)),
                        ofLibraries.stream().map(source -> new OpenSource(source, true, problems)))
                .toList();
    }

    @Nullable
    String reportMiss(String category, String id, @Nullable String context, Locale locale) {
        listeners.forEach(listener -> listener.missed(category, id, locale));
        MissingTranslationHandler handler = settings.missingHandler();
        return handler == null ? null : handler.onMissing(category, id, context, locale);
    }

    /** None for another category than the default one. */
    Bundles bundlesOf(String category) {
        return CategoryNames.normalize(category).equals(CategoryNames.normalize(settings.defaultCategory()))
                ? bundles.get()
                : new Bundles(List.of(), Language.of(settings.sourceLanguage()));
    }

    /** Null unless the locale is a pseudo-locale, and those are on. */
    @Nullable
    PseudoLocale pseudo(Locale locale) {
        return settings.pseudoLocales() ? PseudoLocale.of(Language.of(locale)) : null;
    }
}
