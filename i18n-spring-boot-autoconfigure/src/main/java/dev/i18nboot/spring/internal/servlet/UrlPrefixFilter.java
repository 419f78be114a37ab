package dev.i18nboot.spring.internal.servlet;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.support.QueryString;
import dev.i18nboot.spring.internal.web.Negotiation;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.Ordered;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.FlashMapManager;
import org.springframework.web.servlet.support.SessionFlashMapManager;

/** Serves {@code /ru/cart} as {@code /cart} in Russian. It runs before security, which must see the controller's path. */
public final class UrlPrefixFilter implements jakarta.servlet.Filter {

    /** Just after the filters that decode characters and forwarded headers. */
    public static final int ORDER = Ordered.HIGHEST_PRECEDENCE + 1;

    private final ObjectProvider<SiteLanguages> languages;
    private final String parameter;
    private volatile @Nullable ContainerPaths containerPaths;

    public UrlPrefixFilter(ObjectProvider<SiteLanguages> languages, String parameter) {
        this.languages = languages;
        this.parameter = parameter;
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        HttpServletRequest in = (HttpServletRequest) request;
        String tag = request.getDispatcherType() == DispatcherType.REQUEST
                ? prefixOf(in)
                : (String) in.getAttribute(Negotiation.URL_PREFIX);
        if (tag == null) {
            chain.doFilter(request, response);
            return;
        }
        HttpServletResponse out = (HttpServletResponse) response;
        HttpServletRequest prefixed = PrefixedRequest.of(in, out, "/" + tag);
        if (request.getDispatcherType() == DispatcherType.REQUEST
                && containerPaths(in).contain(pathOf(prefixed))) {
            redirectWithoutPrefix(in, prefixed, out, tag);
            return;
        }
        request.setAttribute(Negotiation.URL_PREFIX, tag);
        chain.doFilter(prefixed, UnprefixedCookies.of(out, prefixed));
    }

    private void redirectWithoutPrefix(
            HttpServletRequest in, HttpServletRequest prefixed, HttpServletResponse out, String tag) {
        String path = in.getContextPath()
                + prefixed.getRequestURI()
                        .substring(prefixed.getContextPath().length())
                        .replaceFirst("^[/\\\\]+", "/");
        // Flash attributes are kept for one path, and must follow.
        FlashMapManager flashes = new SessionFlashMapManager();
        FlashMap flash = flashes.retrieveAndUpdate(prefixed, out);
        if (flash != null) {
            flash.setTargetRequestPath(path);
            flashes.saveOutputFlashMap(flash, in, out);
        }
        out.setStatus(HttpServletResponse.SC_TEMPORARY_REDIRECT);
        out.setHeader(
                "Location", path + QueryString.with(in.getQueryString(), parameter, parameter.isEmpty() ? null : tag));
    }

    /** Only an offered language in its usual spelling, and only if the raw and the decoded path agree on it. */
    private @Nullable String prefixOf(HttpServletRequest request) {
        String[] segments = request.getRequestURI()
                .substring(Math.min(
                        request.getRequestURI().length(),
                        request.getContextPath().length()))
                .split("/", 3);
        Locale locale =
                segments.length < 2 ? null : languages.getObject().offered().match(segments[1]);
        return locale != null
                        && locale.toLanguageTag().equals(segments[1])
                        && PrefixedRequest.startsWith(pathOf(request), "/" + segments[1])
                ? segments[1]
                : null;
    }

    private static String pathOf(HttpServletRequest request) {
        return request.getServletPath() + requireNonNullElse(request.getPathInfo(), "");
    }

    private ContainerPaths containerPaths(HttpServletRequest request) {
        ContainerPaths known = containerPaths;
        if (known == null) {
            known = new ContainerPaths(request.getServletContext());
            containerPaths = known;
        }
        return known;
    }
}
