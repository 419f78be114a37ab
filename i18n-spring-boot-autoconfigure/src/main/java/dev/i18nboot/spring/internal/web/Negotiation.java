package dev.i18nboot.spring.internal.web;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.support.OfferedLanguages;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.http.ResponseCookie;

/** The rules for choosing a visitor's language, apart from any web stack. */
public record Negotiation(SiteLanguages languages, I18nProperties.Negotiation settings) {

    /** The request attribute that holds the language in the URL's prefix. */
    public static final String URL_PREFIX = "dev.i18nboot.url-prefix";

    private static final Pattern ASSET =
            Pattern.compile("(?i)\\.(?:css|m?js|map|png|jpe?g|gif|webp|avif|svg|ico|woff2?|ttf|otf|mp[34]|webm|wasm)$");

    public Negotiation {
        if (!settings.getCookieName().matches("[\\w!#$%&'*+.^`|~-]+")) {
            throw new Setting("i18n.locale.cookie-name", settings.getCookieName())
                    .invalid(
                            Excerpt.of(settings.getCookieName()) + " cannot name a cookie",
                            "Use letters, digits, - and _");
        }
    }

    /** "Vary: Cookie" would keep assets out of shared caches, so they get the headers only if they use the locale. */
    public static boolean isAsset(String path) {
        return ASSET.matcher(path).find();
    }

    /** The first offered language of: those asked for now, those remembered, and the header's. */
    public VisitorLocale choose(Stream<String> askedFor, Stream<String> remembered, List<String> header) {
        OfferedLanguages offered = languages.offered();
        VisitorLocale earlier = remembered
                .map(choice -> VisitorLocale.decode(choice, offered))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Locale asked = askedFor.map(offered::match)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (asked == null) {
            return earlier != null ? earlier : new VisitorLocale(fromHeader(header), null);
        }
        VisitorLocale chosen = new VisitorLocale(asked, earlier == null ? null : earlier.getTimeZone());
        chosen.chosenNow = true;
        return chosen;
    }

    private Locale fromHeader(List<String> lines) {
        return requireNonNullElse(languages.offered().matchHeader(String.join(",", lines)), languages.fallback());
    }

    /** Applies {@code setLocaleContext}. A language that is not offered leaves the current one in place. */
    public void change(VisitorLocale visitor, @Nullable LocaleContext context, List<String> header) {
        Locale wanted = context == null ? fromHeader(header) : context.getLocale();
        Locale offered =
                wanted == null || context == null ? wanted : languages.offered().match(wanted.toLanguageTag());
        visitor.change(
                offered != null ? offered : visitor.getLocale(),
                context instanceof TimeZoneAwareLocaleContext zoned ? zoned.getTimeZone() : null);
        visitor.chosenNow = context != null;
    }

    /** A null choice deletes the cookie. */
    public ResponseCookie cookie(@Nullable String choice, String contextPath, boolean secure) {
        return ResponseCookie.from(settings.getCookieName(), requireNonNullElse(choice, ""))
                .path(contextPath.isEmpty() ? "/" : contextPath)
                .maxAge(choice == null ? Duration.ZERO : settings.getCookieMaxAge())
                .httpOnly(true)
                .secure(secure)
                .sameSite("Lax")
                .build();
    }

    /** The names that a response's {@code Vary} still lacks. */
    public List<String> missingVary(Collection<String> present) {
        return Stream.of("Accept-Language", "Cookie")
                .limit(settings.getRemember() == I18nProperties.Remember.NONE ? 1 : 2)
                .filter(header -> present.stream()
                        .flatMap(line -> Stream.of(line.split(",", -1)))
                        .noneMatch(name -> name.strip().equalsIgnoreCase(header)))
                .toList();
    }
}
