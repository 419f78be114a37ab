package dev.i18nboot.spring.internal.servlet;

import dev.i18nboot.spring.internal.support.QueryString;
import dev.i18nboot.spring.internal.web.Negotiation;
import dev.i18nboot.spring.internal.web.VisitorLocale;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.web.servlet.LocaleContextResolver;

/** Picks the first offered language of: the URL's prefix, the query parameter, the remembered choice, the header. */
final class NegotiatingLocaleResolver implements LocaleContextResolver {

    private static final String ATTRIBUTE = VisitorLocale.class.getName();

    private final Negotiation negotiation;
    private final ChoiceMemory memory;

    NegotiatingLocaleResolver(Negotiation negotiation) {
        this.negotiation = negotiation;
        this.memory = new ChoiceMemory(negotiation);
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
        String prefix = (String) request.getAttribute(Negotiation.URL_PREFIX);
        VisitorLocale visitor = negotiation.choose(
                prefix != null ? Stream.of(prefix) : askedFor(request), memory.recall(request), header(request));
        visitor.chosenNow &= prefix == null; // the URL remembers it
        request.setAttribute(ATTRIBUTE, visitor);
        return visitor;
    }

    private Stream<String> askedFor(HttpServletRequest request) {
        String parameter = negotiation.settings().getParameter();
        if (request.getQueryString() == null && "GET".equals(request.getMethod()) && !parameter.isEmpty()) {
            return Stream.ofNullable(request.getParameter(parameter)); // MockMvc's param() sets no query string
        }
        return QueryString.values(request.getQueryString(), parameter).stream();
    }

    private static List<String> header(HttpServletRequest request) {
        Enumeration<String> lines = request.getHeaders("Accept-Language");
        return lines == null ? List.of() : Collections.list(lines);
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

    @Override
    public void setLocaleContext(
            HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable LocaleContext context) {
        VisitorLocale visitor = resolveLocaleContext(request);
        negotiation.change(visitor, context, header(request));
        memory.remember(request, response, context == null ? null : visitor.encode());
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
        negotiation.missingVary(response.getHeaders("Vary")).forEach(header -> response.addHeader("Vary", header));
        if (visitor.chosenNow) {
            memory.remember(request, response, visitor.encode());
        }
    }
}
