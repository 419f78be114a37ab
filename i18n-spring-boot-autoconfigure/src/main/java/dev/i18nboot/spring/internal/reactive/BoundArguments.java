package dev.i18nboot.spring.internal.reactive;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.core.LocaleFormatter;
import java.util.Locale;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.SyncHandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;

/** Gives a handler's {@link TranslatorInterface} or {@link LocaleFormatter} parameter the exchange's locale. */
public record BoundArguments(ObjectProvider<TranslatorInterface> translator)
        implements SyncHandlerMethodArgumentResolver {

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return parameter.getParameterType() == TranslatorInterface.class
                || parameter.getParameterType() == LocaleFormatter.class;
    }

    @Override
    public Object resolveArgumentValue(MethodParameter parameter, BindingContext binding, ServerWebExchange exchange) {
        Locale locale = exchange.getLocaleContext().getLocale();
        TranslatorInterface bound =
                locale == null ? translator.getObject() : translator.getObject().withLocale(locale);
        return parameter.getParameterType() == LocaleFormatter.class ? LocaleFormatter.of(bound) : bound;
    }
}
