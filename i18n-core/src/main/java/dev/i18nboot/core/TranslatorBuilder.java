package dev.i18nboot.core;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.CategorySource;
import dev.i18nboot.MissingTranslationHandler;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.internal.engine.LiveCatalogs;
import dev.i18nboot.internal.engine.TranslatorSettings;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.values.FormatSettings;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes a translator.
 *
 * <pre>{@code
 * TranslatorInterface translator = new TranslatorBuilder()
 *         .addCategorySource(CategorySource.of("*", MessageFiles.at("classpath:messages").open()))
 *         .build();
 * }</pre>
 */
public final class TranslatorBuilder {

    private final List<CategorySource> sources = new ArrayList<>();
    private final List<CategorySource> librarySources = new ArrayList<>();
    private Locale sourceLanguage = Locale.US;
    private @Nullable Locale language;
    private String defaultCategory = "app";
    private @Nullable Currency currency;
    private ZoneId timeZone = ZoneId.systemDefault();
    private Supplier<@Nullable Locale> currentLocale = () -> null;
    private Supplier<@Nullable ZoneId> currentTimeZone = () -> null;
    private @Nullable MissingTranslationHandler missingHandler;
    private @Nullable Supplier<@Nullable String> currentTenant;
    private boolean pseudoLocales;

    /** Adds a source. Sources with the same pattern are layers: for each key, the one added first wins. */
    public TranslatorBuilder addCategorySource(CategorySource source) {
        sources.add(requireNonNull(source, "source"));
        return this;
    }

    /** Adds a library's source. It lies below the application's, key by key, whatever their patterns are. */
    public TranslatorBuilder addLibrarySource(CategorySource source) {
        librarySources.add(requireNonNull(source, "source"));
        return this;
    }

    /** The language of the ids and of the last fallback. The default is {@code en-US}. */
    public TranslatorBuilder sourceLanguage(Locale sourceLanguage) {
        this.sourceLanguage = requireNonNull(sourceLanguage, "sourceLanguage");
        return this;
    }

    /** The language when nothing names one. The default is the source language. */
    public TranslatorBuilder language(Locale language) {
        this.language = requireNonNull(language, "language");
        return this;
    }

    /** The category of calls that name none. The default is {@code app}. */
    public TranslatorBuilder defaultCategory(String defaultCategory) {
        this.defaultCategory = CategoryNames.require(defaultCategory);
        return this;
    }

    /** The currency of {@code {p,number,currency}}. Without one, the locale's region picks it. */
    public TranslatorBuilder currency(Currency currency) {
        this.currency = requireNonNull(currency, "currency");
        return this;
    }

    /** The zone of values that have none. The default is the JVM's. */
    public TranslatorBuilder timeZone(ZoneId timeZone) {
        this.timeZone = requireNonNull(timeZone, "timeZone");
        return this;
    }

    /** Where the current request's locale comes from. The supplier gives null outside a request. */
    public TranslatorBuilder currentLocale(Supplier<@Nullable Locale> currentLocale) {
        this.currentLocale = requireNonNull(currentLocale, "currentLocale");
        return this;
    }

    /** Where the current request's zone comes from. The supplier gives null if there is none. */
    public TranslatorBuilder currentTimeZone(Supplier<@Nullable ZoneId> currentTimeZone) {
        this.currentTimeZone = requireNonNull(currentTimeZone, "currentTimeZone");
        return this;
    }

    /** Where the current tenant comes from, whose {@linkplain Catalog#withTenant catalogs} lie above the shared ones. It is asked at each look-up, and gives null if there is none. */
    public TranslatorBuilder currentTenant(Supplier<@Nullable String> currentTenant) {
        this.currentTenant = requireNonNull(currentTenant, "currentTenant");
        return this;
    }

    /** Whether {@code en-XA} and {@code ar-XB} give the source texts in disguise, for testing layouts. */
    public TranslatorBuilder pseudoLocales(boolean pseudoLocales) {
        this.pseudoLocales = pseudoLocales;
        return this;
    }

    /** Who hears of missing translations. */
    public TranslatorBuilder onMissingTranslation(MissingTranslationHandler handler) {
        this.missingHandler = requireNonNull(handler, "handler");
        return this;
    }

    /**
     * Reads all catalogs and makes the translator.
     *
     * @throws CatalogException if a catalog cannot be read
     */
    public TranslatorInterface build() {
        return buildCatalogs().translator();
    }

    /**
     * Reads all catalogs. The result lists and reloads them, and has their translator.
     *
     * @throws CatalogException if a catalog cannot be read
     */
    public Catalogs buildCatalogs() {
        return LiveCatalogs.load(
                List.copyOf(sources),
                List.copyOf(librarySources),
                new TranslatorSettings(
                        sourceLanguage,
                        defaultCategory,
                        orElse(currentLocale, requireNonNullElse(language, sourceLanguage)),
                        currentTenant,
                        new FormatSettings(currency, orElse(currentTimeZone, timeZone)),
                        pseudoLocales,
                        missingHandler));
    }

    private static <T> Supplier<T> orElse(Supplier<@Nullable T> current, T otherwise) {
        return () -> requireNonNullElse(current.get(), otherwise);
    }
}
