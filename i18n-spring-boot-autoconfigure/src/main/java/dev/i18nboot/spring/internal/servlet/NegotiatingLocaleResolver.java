package dev.i18nboot.spring.internal.servlet;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.language.OfferedLanguages;
import dev.i18nboot.internal.support.QueryString;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.web.servlet.LocaleContextResolver;

/** Picks the first offered language of: the query parameter, the remembered choice, {@code Accept-Language}. */
final class NegotiatingLocaleResolver implements LocaleContextResolver {

    private static final String ATTRIBUTE = VisitorLocale.class.getName();

    private final SiteLanguages languages;
    private final Locale fallback;
    private final String parameter;
    private final ChoiceMemory memory;

    NegotiatingLocaleResolver(SiteLanguages languages, I18nProperties.Negotiation settings) {
        this.languages = languages;
        this.fallback = languages.fallback();
        this.parameter = settings.getParameter();
        this.memory = new ChoiceMemory(settings);
    }

    @Override
    public Locale resolveLocale(HttpServletRequest request) {
        return resolveLocaleContext(request).getLocale();
    }

    @Override
    public VisitorLocale resolveLocaleContext(HttpServletRequest request) {
        if (request.getAttribute(ATTRIBUTE) instanceof VisitorLocale known) {
            return known;
        }
        VisitorLocale visitor = negotiate(request);
        request.setAttribute(ATTRIBUTE, visitor);
        return visitor;
    }

    private VisitorLocale negotiate(HttpServletRequest request) {
        OfferedLanguages offered = languages.offered();
        VisitorLocale remembered = memory.recall(request)
                .map(choice -> VisitorLocale.decode(choice, offered))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        Locale asked = askedFor(request)
                .map(offered::match)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        if (asked == null) {
            return remembered != null ? remembered : new VisitorLocale(fromHeader(request), null);
        }
        VisitorLocale chosen = new VisitorLocale(asked, remembered == null ? null : remembered.getTimeZone());
        chosen.chosenNow = true;
        return chosen;
    }

    private Stream<String> askedFor(HttpServletRequest request) {
        if (request.getQueryString() == null && "GET".equals(request.getMethod()) && !parameter.isEmpty()) {
            return Stream.ofNullable(request.getParameter(parameter)); // MockMvc's param() sets no query string
        }
        return QueryString.values(request.getQueryString(), parameter).stream();
    }

    private Locale fromHeader(HttpServletRequest request) {
        Enumeration<String> lines = request.getHeaders("Accept-Language");
        return requireNonNullElse(
                lines == null ? null : languages.offered().matchHeader(String.join(",", Collections.list(lines))),
                fallback);
    }

    /** Keeps the visitor's zone. */
    @Override
    public void setLocale(HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable Locale locale) {
        setLocaleContext(
                request,
                response,
                locale == null
                        ? null
                        : new SimpleTimeZoneAwareLocaleContext(
                                locale, resolveLocaleContext(request).getTimeZone()));
    }

    /** A language that is not offered leaves the current one in place. */
    @Override
    public void setLocaleContext(
            HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable LocaleContext context) {
        VisitorLocale visitor = resolveLocaleContext(request);
        if (context == null) {
            visitor.change(fromHeader(request), null);
            memory.remember(request, response, null);
        } else {
            Locale wanted = context.getLocale();
            Locale offered = wanted == null ? null : languages.offered().match(wanted.toLanguageTag());
            visitor.change(
                    offered != null ? offered : visitor.getLocale(),
                    context instanceof TimeZoneAwareLocaleContext zoned ? zoned.getTimeZone() : null);
            memory.remember(request, response, visitor.encode());
        }
        visitor.chosenNow = context != null;
        if (response != null) {
            announce(request, response);
        }
    }

    /** Tells the client and caches which language the response is in, and why. It may be called again. */
    void announce(HttpServletRequest request, HttpServletResponse response) {
        VisitorLocale visitor = resolveLocaleContext(request);
        if (response.isCommitted()) {
            return;
        }
        response.setHeader("Content-Language", visitor.getLocale().toLanguageTag());
        vary(response, "Accept-Language");
        if (memory.usesCookies()) {
            vary(response, "Cookie");
        }
        if (visitor.chosenNow) {
            memory.remember(request, response, visitor.encode());
        }
    }

    private static void vary(HttpServletResponse response, String header) {
        if (response.getHeaders("Vary").stream()
                .flatMap(line -> Stream.of(line.split(",", -1)))
                .noneMatch(name -> name.strip().equalsIgnoreCase(header))) {
            response.addHeader("Vary", header);
        }
    }
}
