package dev.i18nboot.spring.internal.web;

import dev.i18nboot.spring.internal.support.OfferedLanguages;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Locale;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;

/** The locale and zone of one request. It refers to no request, so other threads may keep it. */
public final class VisitorLocale implements TimeZoneAwareLocaleContext {

    private volatile Locale locale;
    private volatile @Nullable TimeZone zone;
    private volatile @Nullable Runnable onUse;

    /** Whether the choice was made in this request, and so has to be remembered. */
    public volatile boolean chosenNow;

    public VisitorLocale(Locale locale, @Nullable TimeZone zone) {
        this.locale = locale;
        this.zone = zone;
    }

    public void change(Locale locale, @Nullable TimeZone zone) {
        this.locale = locale;
        this.zone = zone;
    }

    /** Runs the action when the locale is next asked for. */
    public void onUse(@Nullable Runnable action) {
        onUse = action;
    }

    @Override
    public Locale getLocale() {
        Runnable action = onUse;
        if (action != null) {
            onUse = null;
            action.run();
        }
        return locale;
    }

    @Override
    public @Nullable TimeZone getTimeZone() {
        return zone;
    }

    /** The form that is remembered: {@code de-AT}, or {@code de-AT/Europe/Vienna}. */
    public String encode() {
        TimeZone own = zone;
        return locale.toLanguageTag() + (own == null ? "" : "/" + own.getID());
    }

    /** Null if the text is malformed or its language is not offered. */
    public static @Nullable VisitorLocale decode(String text, OfferedLanguages offered) {
        String[] parts = text.split("/", 2);
        Locale locale = offered.match(parts[0]);
        if (locale == null) {
            return null;
        }
        try {
            return new VisitorLocale(
                    locale, parts.length == 1 ? null : TimeZone.getTimeZone(ZoneId.of(parts[1], ZoneId.SHORT_IDS)));
        } catch (DateTimeException e) {
            return new VisitorLocale(locale, null);
        }
    }
}
