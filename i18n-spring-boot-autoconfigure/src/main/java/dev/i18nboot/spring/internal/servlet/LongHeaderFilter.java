package dev.i18nboot.spring.internal.servlet;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import org.springframework.beans.factory.BeanFactory;

/**
 * Tomcat 11 throws from {@code getLocale()} when {@code Accept-Language} names more than ten languages, and Boot's
 * RequestContextFilter calls that for every request. This filter runs just before it and stands in for the call.
 */
public final class LongHeaderFilter implements jakarta.servlet.Filter {

    public static final int ORDER = LocaleFilter.ORDER - 2;

    private final ActiveResolver resolver;

    public LongHeaderFilter(BeanFactory beans) {
        this.resolver = new ActiveResolver(beans);
    }

    @Override
    public void doFilter(ServletRequest request, ServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        NegotiatingLocaleResolver ours = resolver.get();
        chain.doFilter(
                ours != null && request instanceof HttpServletRequest http && isRefused(http)
                        ? withLocale(http, ours.resolveLocale(http))
                        : request,
                response);
    }

    private static boolean isRefused(HttpServletRequest request) {
        try {
            return request.getLocale() == null;
        } catch (IllegalArgumentException e) {
            return true;
        }
    }

    private static HttpServletRequest withLocale(HttpServletRequest request, Locale locale) {
        return new HttpServletRequestWrapper(request) {
            @Override
            public Locale getLocale() {
                return locale;
            }

            @Override
            public Enumeration<Locale> getLocales() {
                return Collections.enumeration(List.of(locale));
            }
        };
    }
}
