package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.DomainTranslator;
import dev.i18nboot.TranslatorDefaults;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.names.MessageIds;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The translator and its copies: catalogs, and what stands in for a call's nulls. Public and not final, so that Spring can proxy it by its class. */
public class CatalogTranslator implements TranslatorInterface, CatalogOwner {
    final LiveCatalogs catalogs;
    private final TranslatorSettings settings;
    private final @Nullable String category;
    private final @Nullable Locale locale;
    private final @Nullable String context;

    CatalogTranslator(
            LiveCatalogs catalogs, @Nullable String category, @Nullable Locale locale, @Nullable String context) {
        this.catalogs = catalogs;
        this.settings = catalogs.current.setup.settings;
        this.category = category;
        this.locale = locale;
        this.context = context;
    }

    @Override
    public String translate(String id, Map<String, ?> parameters, @Nullable String category, @Nullable Locale locale) {
        String named = category != null ? category : this.category;
        return catalogs.localized(named, locale != null ? locale : this.locale)
                .translate(
                        named != null ? named : settings.defaultCategory(),
                        requireNonNull(id, "id"),
                        context,
                        requireNonNull(parameters, "parameters"));
    }

    @Override
    public TranslatorInterface withCategory(String category) {
        return new CatalogTranslator(catalogs, CategoryNames.require(category), locale, context);
    }

    @Override
    public TranslatorInterface withLocale(Locale locale) {
        return new CatalogTranslator(catalogs, category, requireNonNull(locale, "locale"), context);
    }

    @Override
    public TranslatorInterface withContext(String context) {
        return new CatalogTranslator(catalogs, category, locale, requireNonNull(context, "context"));
    }

    @Override
    public DomainTranslator domain(String category, Locale locale) {
        return new Domain(catalogs, requireNonNull(category, "category"), requireNonNull(locale, "locale"), context);
    }

    @Override
    public TranslatorDefaults currentDefaults() {
        return new TranslatorDefaults(
                requireNonNullElse(category, settings.defaultCategory()),
                locale != null ? locale : settings.currentLocale().get(),
                settings.formats().zone().get(),
                settings.formats().currency());
    }

    @Override
    public @Nullable Catalogs ownCatalogs() {
        return category == null && locale == null && context == null ? catalogs : null;
    }

    private record Domain(
            LiveCatalogs catalogs,
            String category,
            Locale locale,
            @Nullable String usualContext) implements DomainTranslator {
        @Override
        public @Nullable String translate(String message, @Nullable String context) {
            return translatePlural(1, message, context);
        }

        @Override
        public @Nullable String translatePlural(long count, String message, @Nullable String context) {
            return catalogs.localized(category, locale)
                    .translations
                    .stored(category, MessageIds.key(context != null ? context : usualContext, message), count);
        }
    }
}
