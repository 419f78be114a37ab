package dev.i18nboot.spring.internal.web;

import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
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
public record ResolverInstaller(
        ConfigurableApplicationContext context, String beanName, Function<Negotiation, Object> resolver)
        implements BeanPostProcessor {

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return name.equals(beanName) && shouldReplace()
                ? resolver.apply(new Negotiation(
                        context.getBean(SiteLanguages.class),
                        context.getBean(I18nProperties.class).getLocale()))
                : bean;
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
