package dev.i18nboot.spring.internal.servlet;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import org.jspecify.annotations.Nullable;

/**
 * A request whose language prefix has become part of its context path. So everything that matches paths sees
 * {@code /cart}, and everything that builds links adds {@code /ru}. Each value is worked out at the call, because the
 * container changes the request underneath for a forward.
 */
final class PrefixedRequest extends HttpServletRequestWrapper {

    private final String prefix;

    PrefixedRequest(HttpServletRequest request, String prefix) {
        super(request);
        this.prefix = prefix;
    }

    static boolean startsWith(String path, String prefix) {
        return path.equals(prefix) || path.startsWith(prefix + "/");
    }

    @Override
    public String getContextPath() {
        return super.getContextPath() + prefix;
    }

    @Override
    public String getRequestURI() {
        String rest =
                strip(super.getRequestURI().substring(super.getContextPath().length()));
        return getContextPath() + rest;
    }

    @Override
    public String getServletPath() {
        return strip(super.getServletPath());
    }

    @Override
    public @Nullable String getPathInfo() {
        String info = super.getPathInfo();
        return info != null && super.getServletPath().isEmpty() ? strip(info) : info;
    }

    private String strip(String path) {
        return path.equals(prefix) ? "/" : startsWith(path, prefix) ? path.substring(prefix.length()) : path;
    }
}
