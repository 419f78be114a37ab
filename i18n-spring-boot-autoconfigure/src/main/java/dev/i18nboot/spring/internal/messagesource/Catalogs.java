package dev.i18nboot.spring.internal.messagesource;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.engine.Engine;
import dev.i18nboot.internal.engine.Lookup;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;

/** The translator, as the bridge uses it. */
final class Catalogs {

    final String defaultCategory;
    final boolean useIdAsDefault;

    private final TranslatorInterface translator;
    private final @Nullable Engine engine;
    private final Locale sourceLanguage;

    Catalogs(TranslatorInterface translator, I18nProperties properties) {
        this.translator = translator;
        this.engine = Engine.behind(translator);
        this.defaultCategory = engine != null ? engine.defaultCategory() : properties.getDefaultCategory();
        this.useIdAsDefault = properties.getMessageSource().isUseIdAsDefault();
        this.sourceLanguage = SiteLanguages.source(properties).toLocale();
    }

    /** A null category is the default one, and a null locale the current one. */
    Lookup lookup(@Nullable String category, @Nullable Locale locale) {
        if (engine != null) {
            return engine.lookup(category, locale);
        }
        LocaleContext request = LocaleContextHolder.getLocaleContext();
        Locale current = locale != null || request == null ? locale : request.getLocale();
        return new ForeignLookup(translator, requireNonNullElse(current, sourceLanguage), sourceLanguage);
    }
}
