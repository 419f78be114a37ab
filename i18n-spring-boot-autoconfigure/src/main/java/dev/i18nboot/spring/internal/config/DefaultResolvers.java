package dev.i18nboot.spring.internal.config;

import java.lang.reflect.Method;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ConfigurableApplicationContext;

/** Decides whether the starter chooses the visitor's language. */
public final class DefaultResolvers {

    private DefaultResolvers() {}

    /** Only a resolver that Spring made, that the application has not configured, and only if it has translations. */
    public static boolean shouldReplace(ConfigurableApplicationContext context, String beanName) {
        Binder settings = Binder.get(context.getEnvironment());
        return isSpringsOwn(context.getBeanFactory(), beanName)
                && Stream.of("spring.web.locale", "spring.web.locale-resolver")
                        .noneMatch(name -> settings.bind(name, String.class).isBound())
                && context.getBean(SiteLanguages.class).isInUse();
    }

    private static boolean isSpringsOwn(ConfigurableListableBeanFactory beans, String name) {
        Method factory = beans.containsBeanDefinition(name)
                        && beans.getMergedBeanDefinition(name) instanceof RootBeanDefinition definition
                ? definition.getResolvedFactoryMethod()
                : null;
        return factory != null
                && factory.getDeclaringClass()
                        .getName()
                        .matches("org\\.springframework\\.(web\\.(servlet|reactive)\\.config|boot)\\..*");
    }
}
