package dev.i18nboot.spring.internal.web;

import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.support.StarterLog;
import java.lang.reflect.Method;
import java.util.function.Function;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Replaces the locale resolver that Spring makes when the application has none. A conditional bean could not know
 * whether there are catalogs, and would lose to Spring's under {@code @EnableWebMvc}.
 */
public final class ResolverInstaller implements BeanPostProcessor {

    private final ConfigurableApplicationContext context;
    private final String beanName;
    private final Function<Negotiation, Object> resolver;

    public ResolverInstaller(
            ConfigurableApplicationContext context, String beanName, Function<Negotiation, Object> resolver) {
        this.context = context;
        this.beanName = beanName;
        this.resolver = resolver;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!name.equals(beanName)) {
            return bean;
        }
        I18nProperties.Negotiation settings =
                context.getBean(I18nProperties.class).getLocale();
        if (shouldReplace()) {
            return resolver.apply(new Negotiation(context.getBean(SiteLanguages.class), settings));
        }
        if (settings.isUrlPrefix()) {
            StarterLog.warn(
                    "i18n.locale.url-prefix is on, but the application has its own locale resolver, so a prefix does not choose the"
                            + " language. Remove the localeResolver bean, and the settings spring.web.locale and spring.web.locale-resolver.");
        }
        return bean;
    }

    /** Only a resolver that Spring made, that the application has not configured, and only if it has translations. */
    private boolean shouldReplace() {
        Binder settings = Binder.get(context.getEnvironment());
        ConfigurableListableBeanFactory beans = context.getBeanFactory();
        Method factory = beans.containsBeanDefinition(beanName)
                        && beans.getMergedBeanDefinition(beanName) instanceof RootBeanDefinition definition
                ? definition.getResolvedFactoryMethod()
                : null;
        return factory != null
                && factory.getDeclaringClass()
                        .getName()
                        .matches("org\\.springframework\\.(web\\.(servlet|reactive)\\.config|boot)\\..*")
                && Stream.of("spring.web.locale", "spring.web.locale-resolver")
                        .noneMatch(name -> settings.bind(name, String.class).isBound())
                && context.getBean(SiteLanguages.class).isInUse();
    }
}
