package dev.i18nboot.core;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.message.EmptyText;
import dev.i18nboot.internal.names.CategoryNames;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * gettext's functions on a translator. A domain is a category. As in gettext, the result is the stored text,
 * unformatted, or else the given singular (for a count of 1) or plural; no event is raised. Immutable.
 */
public final class Gettext {

    private final TranslatorInterface translator;
    private final String domain;
    private final Supplier<Locale> locale;

    private Gettext(TranslatorInterface translator, String domain, Supplier<Locale> locale) {
        this.translator = translator;
        this.domain = domain;
        this.locale = locale;
    }

    /** In the translator's current locale. One that does not say its {@linkplain TranslatorInterface#currentDefaults() defaults} needs {@link #withLocale}. */
    public static Gettext of(TranslatorInterface translator, String defaultDomain) {
        return new Gettext(
                translator,
                CategoryNames.require(defaultDomain),
                () -> CurrentDefaults.of(translator, true).locale());
    }

    /** A copy for a fixed locale. */
    public Gettext withLocale(Locale locale) {
        requireNonNull(locale, "locale");
        return new Gettext(translator, domain, () -> locale);
    }

    /** Translates in the default domain. */
    public String gettext(String message) {
        return dgettext(domain, message);
    }

    /** Translates by count in the default domain. */
    public String ngettext(String singular, String plural, long count) {
        return dngettext(domain, singular, plural, count);
    }

    /** Translates in a context in the default domain. */
    public String pgettext(String context, String message) {
        return dpgettext(domain, context, message);
    }

    /** Translates by count in a context in the default domain. */
    public String npgettext(String context, String singular, String plural, long count) {
        return dnpgettext(domain, context, singular, plural, count);
    }

    /** Translates in a domain. */
    public String dgettext(String domain, String message) {
        return find(domain, null, message, message, 1);
    }

    /** Translates by count in a domain. */
    public String dngettext(String domain, String singular, String plural, long count) {
        return find(domain, null, singular, plural, count);
    }

    /** Translates in a context in a domain. */
    public String dpgettext(String domain, String context, String message) {
        return find(domain, context, message, message, 1);
    }

    /** Translates by count in a context in a domain. */
    public String dnpgettext(String domain, String context, String singular, String plural, long count) {
        return find(domain, context, singular, plural, count);
    }

    private String find(String domain, @Nullable String context, String singular, String plural, long count) {
        String text = translator.domain(domain, locale.get()).translatePlural(count, singular, context);
        if (text != null && !text.isEmpty()) {
            return EmptyText.unmarked(text);
        }
        return count == 1 ? singular : plural;
    }
}
