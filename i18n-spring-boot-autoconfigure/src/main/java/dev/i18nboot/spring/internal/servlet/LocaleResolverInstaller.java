package dev.i18nboot.spring.internal.servlet;

import dev.i18nboot.spring.internal.config.DefaultResolvers;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.servlet.DispatcherServlet;

/**
 * Replaces the locale resolver that Spring makes when the application has none. A conditional bean could not know
 * whether there are catalogs, and would lose to Spring's under {@code @EnableWebMvc}.
 */
public final class LocaleResolverInstaller implements BeanPostProcessor {

    private final ConfigurableApplicationContext context;

    public LocaleResolverInstaller(ConfigurableApplicationContext context) {
        this.context = context;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!name.equals(DispatcherServlet.LOCALE_RESOLVER_BEAN_NAME)
                || !DefaultResolvers.shouldReplace(context, name)) {
            return bean;
        }
        return new NegotiatingLocaleResolver(
                context.getBean(SiteLanguages.class),
                context.getBean(I18nProperties.class).getLocale());
    }
}
