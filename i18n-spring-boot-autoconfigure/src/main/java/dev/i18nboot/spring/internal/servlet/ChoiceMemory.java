package dev.i18nboot.spring.internal.servlet;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.web.Negotiation;
import jakarta.servlet.http.Cookie;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.web.util.WebUtils;

/** Keeps a visitor's choice of language between requests, in a cookie or the session. */
final class ChoiceMemory {

    private static final String SESSION_ATTRIBUTE = "dev.i18nboot.language";

    private final I18nProperties.Negotiation settings;

    private final Negotiation negotiation;

    ChoiceMemory(Negotiation negotiation) {
        this.negotiation = negotiation;
        this.settings = negotiation.settings();
    }

    Stream<String> recall(HttpServletRequest request) {
        return switch (settings.getRemember()) {
            case COOKIE ->
                Stream.of(requireNonNullElse(request.getCookies(), new Cookie[0]))
                        .filter(cookie -> cookie.getName().equals(settings.getCookieName()))
                        .map(Cookie::getValue)
                        .filter(Objects::nonNull);
            case SESSION ->
                WebUtils.getSessionAttribute(request, SESSION_ATTRIBUTE) instanceof String choice
                        ? Stream.of(choice)
                        : Stream.empty();
            case NONE -> Stream.empty();
        };
    }

    /** A null choice forgets the earlier one. */
    void remember(HttpServletRequest request, @Nullable HttpServletResponse response, @Nullable String choice) {
        if (settings.getRemember() == I18nProperties.Remember.SESSION) {
            WebUtils.setSessionAttribute(request, SESSION_ATTRIBUTE, choice);
        } else if (settings.getRemember() == I18nProperties.Remember.COOKIE && response != null) {
            // Not the request's context path, which a client can spell in its own way.
            String cookie = negotiation
                    .cookie(choice, request.getServletContext().getContextPath(), request.isSecure())
                    .toString();
            String nameAndValue = cookie.substring(0, cookie.indexOf(';') + 1);
            String last = response.getHeaders("Set-Cookie").stream()
                    .filter(set -> set.startsWith(settings.getCookieName() + "="))
                    .reduce("", (first, next) -> next);
            if (!last.startsWith(nameAndValue)) {
                response.addHeader("Set-Cookie", cookie);
            }
        }
    }
}
