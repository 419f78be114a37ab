package dev.i18nboot.spring.internal.messagesource;

import dev.i18nboot.DomainTranslator;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.engine.Lookup;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/** The steps of a look-up, as far as a translator of the application's own shows them. */
record ForeignLookup(TranslatorInterface translator, Locale locale, Locale sourceLanguage) implements Lookup {

    @Override
    public @Nullable String translation(String category, String key, Map<String, ?> parameters) {
        return ifStored(locale, category, key, parameters);
    }

    @Override
    public @Nullable String sourceText(String category, String key, Map<String, ?> parameters) {
        return ifStored(sourceLanguage, category, key, parameters);
    }

    private @Nullable String ifStored(Locale language, String category, String key, Map<String, ?> parameters) {
        try {
            DomainTranslator domain = translator.domain(category, language); // null from a test's mock
            return domain != null && StringUtils.hasLength(domain.translate(key))
                    ? formatId(category, key, parameters)
                    : null;
        } catch (UnsupportedOperationException noStoredTexts) {
            String text = formatId(category, key, parameters);
            return text.equals(key) ? null : text;
        }
    }

    @Override
    public @Nullable String reportMissing(
            String category, String id, @Nullable String context, Map<String, ?> parameters) {
        return null; // such a translator reports its misses itself, if at all
    }

    @Override
    public String formatId(String category, String id, Map<String, ?> parameters) {
        return translator.translate(id, parameters, category, locale);
    }

    @Override
    public boolean isListed(String key) {
        return false;
    }
}
