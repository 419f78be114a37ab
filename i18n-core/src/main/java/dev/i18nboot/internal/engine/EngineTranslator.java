package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.DomainTranslator;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.values.FormatSettings;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The translator and its views: an engine, and what stands in for a call's nulls. */
final class EngineTranslator implements TranslatorInterface {

    private final Engine engine;
    private final @Nullable String category;
    private final @Nullable Locale locale;
    private final @Nullable String context;

    EngineTranslator(Engine engine, @Nullable String category, @Nullable Locale locale, @Nullable String context) {
        this.engine = engine;
        this.category = category;
        this.locale = locale;
        this.context = context;
    }

    FormatSettings formatSettings() {
        return engine.settings.formats();
    }

    Locale currentLocale() {
        return locale != null ? locale : engine.settings.currentLocale().get();
    }

    @Nullable
    Engine engineIfUnbound() {
        return category == null && locale == null && context == null ? engine : null;
    }

    @Override
    public String translate(String id, Map<String, ?> parameters, @Nullable String category, @Nullable Locale locale) {
        String named = category != null ? category : this.category;
        return engine.view(named, locale != null ? locale : this.locale)
                .translate(
                        named != null ? named : engine.defaultCategory(),
                        requireNonNull(id, "id"),
                        context,
                        requireNonNull(parameters, "parameters"));
    }

    @Override
    public TranslatorInterface withCategory(String category) {
        return new EngineTranslator(engine, CategoryNames.require(category), locale, context);
    }

    @Override
    public TranslatorInterface withLocale(Locale locale) {
        return new EngineTranslator(engine, category, requireNonNull(locale, "locale"), context);
    }

    @Override
    public TranslatorInterface withContext(String context) {
        return new EngineTranslator(engine, category, locale, requireNonNull(context, "context"));
    }

    @Override
    public DomainTranslator domain(String category, Locale locale) {
        return new Domain(engine, requireNonNull(category, "category"), requireNonNull(locale, "locale"), context);
    }

    private record Domain(
            Engine engine,
            String category,
            Locale locale,
            @Nullable String viewContext) implements DomainTranslator {

        @Override
        public @Nullable String translate(String message, @Nullable String context) {
            return translatePlural(1, message, context);
        }

        @Override
        public @Nullable String translatePlural(long count, String message, @Nullable String context) {
            return engine.view(category, locale)
                    .stored(category, MessageIds.key(context != null ? context : viewContext, message), count);
        }
    }
}
