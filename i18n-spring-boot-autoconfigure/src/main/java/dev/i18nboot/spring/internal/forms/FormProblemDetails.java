package dev.i18nboot.spring.internal.forms;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.core.Ordered;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Adds a form's errors to the problem detail as {@code errors}, and leaves the response to the other resolvers. */
public final class FormProblemDetails implements HandlerExceptionResolver, Ordered {

    private final MessageSource messages;

    public FormProblemDetails(MessageSource messages) {
        this.messages = messages;
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception e) {
        if (e instanceof MethodArgumentNotValidException invalid
                && FormParameters.formClass(invalid.getParameter()) != null) {
            Locale locale = RequestContextUtils.getLocale(request);
            invalid.getBody()
                    .setProperty(
                            "errors",
                            invalid.getAllErrors().stream()
                                    .collect(Collectors.groupingBy(
                                            error -> error instanceof FieldError field ? field.getField() : "",
                                            LinkedHashMap::new,
                                            Collectors.mapping(
                                                    error -> messages.getMessage(error, locale),
                                                    Collectors.toList()))));
        }
        return null;
    }

    @Override
    public int getOrder() {
        return Ordered.HIGHEST_PRECEDENCE;
    }
}
