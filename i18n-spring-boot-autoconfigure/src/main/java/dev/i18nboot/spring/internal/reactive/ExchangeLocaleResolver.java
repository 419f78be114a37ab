package dev.i18nboot.spring.internal.reactive;

import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.support.QueryString;
import dev.i18nboot.spring.internal.web.Negotiation;
import dev.i18nboot.spring.internal.web.ResolverInstaller;
import dev.i18nboot.spring.internal.web.VisitorLocale;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.i18n.LocaleContextResolver;

/** The same choice as in Spring MVC. It is always kept in a cookie, since a session cannot be read without waiting. */
public final class ExchangeLocaleResolver implements LocaleContextResolver {

    private static final String BEAN = "localeContextResolver";
    private static final String ATTRIBUTE = VisitorLocale.class.getName();

    private final Negotiation negotiation;

    private ExchangeLocaleResolver(Negotiation negotiation) {
        this.negotiation = negotiation;
    }

    public static BeanPostProcessor installer(ConfigurableApplicationContext context) {
        return new ResolverInstaller(context, BEAN, ExchangeLocaleResolver::new);
    }

    /** Sets the headers when the response is about to be sent. */
    public static WebFilter filter(BeanFactory beans) {
        return (exchange, chain) -> {
            if (beans.containsBean(BEAN) && beans.getBean(BEAN) instanceof ExchangeLocaleResolver ours) {
                Runnable announce = () -> exchange.getResponse()
                        .beforeCommit(() -> reactor.core.publisher.Mono.fromRunnable(() -> ours.announce(exchange)));
                if (Negotiation.isAsset(exchange.getRequest().getPath().value())) {
                    ours.resolveLocaleContext(exchange).onUse(announce);
                } else {
                    announce.run();
                }
            }
            return chain.filter(exchange);
        };
    }

    @Override
    public VisitorLocale resolveLocaleContext(ServerWebExchange exchange) {
        ServerHttpRequest request = exchange.getRequest();
        return (VisitorLocale) exchange.getAttributes()
                .computeIfAbsent(
                        ATTRIBUTE,
                        name -> negotiation.choose(
                                QueryString.values(
                                        request.getURI().getRawQuery(),
                                        negotiation.settings().getParameter())
                                        .stream(),
                                request
                                        .getCookies()
                                        .getOrDefault(negotiation.settings().getCookieName(), List.of())
                                        .stream()
                                        .map(HttpCookie::getValue)
                                        .filter(value -> remembers()),
                                request.getHeaders().getValuesAsList("Accept-Language")));
    }

    @Override
    public void setLocaleContext(ServerWebExchange exchange, @Nullable LocaleContext context) {
        negotiation.change(
                resolveLocaleContext(exchange),
                context,
                exchange.getRequest().getHeaders().getValuesAsList("Accept-Language"));
        if (context == null) {
            remember(exchange, null);
        }
    }

    private void announce(ServerWebExchange exchange) {
        VisitorLocale visitor = resolveLocaleContext(exchange);
        HttpHeaders headers = exchange.getResponse().getHeaders();
        if (headers.getFirst("Content-Language") == null) {
            headers.set("Content-Language", visitor.getLocale().toLanguageTag());
        }
        negotiation.missingVary(headers.getValuesAsList("Vary")).forEach(name -> headers.add("Vary", name));
        if (visitor.chosenNow) {
            remember(exchange, visitor.encode());
        }
    }

    private boolean remembers() {
        return negotiation.settings().getRemember() != I18nProperties.Remember.NONE;
    }

    private void remember(ServerWebExchange exchange, @Nullable String choice) {
        if (remembers()) {
            exchange.getResponse()
                    .addCookie(negotiation.cookie(
                            choice,
                            exchange.getRequest().getPath().contextPath().value(),
                            "https".equals(exchange.getRequest().getURI().getScheme())));
        }
    }
}
