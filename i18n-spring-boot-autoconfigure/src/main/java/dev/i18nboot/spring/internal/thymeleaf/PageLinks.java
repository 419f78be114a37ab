package dev.i18nboot.spring.internal.thymeleaf;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.support.QueryString;
import dev.i18nboot.spring.internal.web.Negotiation;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.thymeleaf.context.IExpressionContext;
import org.thymeleaf.context.IWebContext;
import org.thymeleaf.web.IWebRequest;

/** Builds the links to the current page in other languages. They are relative to this site, whatever was requested. */
record PageLinks(IExpressionContext template, I18nProperties.Negotiation settings) {

    /** A null tag is the page with no language named. */
    String relative(@Nullable String tag) {
        String query = template instanceof IWebContext web
                ? web.getExchange().getRequest().getQueryString()
                : null;
        return settings.isUrlPrefix()
                ? path(tag) + QueryString.with(query, settings.getParameter(), null)
                : QueryString.with(query, settings.getParameter(), tag);
    }

    /** For {@code hreflang}, which must be absolute. */
    String absolute(@Nullable String tag) {
        if (!(template instanceof IWebContext web)) {
            return relative(tag);
        }
        IWebRequest request = web.getExchange().getRequest();
        boolean usualPort = request.getServerPort() == null
                || request.getServerPort() < 0
                || request.getServerPort() == (request.isSecure() ? 443 : 80);
        return request.getScheme() + "://" + request.getServerName() + (usualPort ? "" : ":" + request.getServerPort())
                + (settings.isUrlPrefix() ? "" : path(null)) + relative(tag);
    }

    private String path(@Nullable String tag) {
        String prefix = tag == null ? "" : "/" + tag;
        if (!(template instanceof IWebContext web)) {
            return prefix + "/";
        }
        IWebRequest request = web.getExchange().getRequest();
        String current =
                web.getExchange().getAttributeValue(Negotiation.URL_PREFIX) instanceof String own ? "/" + own : "";
        String withPrefix = requireNonNullElse(request.getApplicationPath(), "");
        String original = Stream.of("jakarta.servlet.error.request_uri", "jakarta.servlet.forward.request_uri")
                .map(web.getExchange()::getAttributeValue)
                .filter(Objects::nonNull)
                .map(Object::toString)
                .findFirst()
                .orElse(request.getRequestPath());
        String page = original.startsWith(withPrefix) ? original.substring(withPrefix.length()) : "";
        return (withPrefix.substring(0, withPrefix.length() - current.length())
                        + prefix
                        + (page.isEmpty() ? "/" : page))
                .replaceFirst("^[/\\\\]+", "/");
    }
}
