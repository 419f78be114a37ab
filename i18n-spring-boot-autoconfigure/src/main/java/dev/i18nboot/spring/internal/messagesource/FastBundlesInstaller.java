package dev.i18nboot.spring.internal.messagesource;

import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.PriorityOrdered;

/** Puts {@link FastBundles} in the place of the source that Boot makes, and of no other. It goes first, so that other post-processors work on that. */
public final class FastBundlesInstaller implements BeanPostProcessor, PriorityOrdered {
    private static final String BOOTS = "org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration";

    private final ConfigurableListableBeanFactory beans;

    public FastBundlesInstaller(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        return bean.getClass() == ResourceBundleMessageSource.class
                        && beans.containsBeanDefinition(name)
                        && BOOTS.equals(beans.getBeanDefinition(name).getFactoryBeanName())
                ? FastBundles.like((ResourceBundleMessageSource) bean)
                : bean;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }
}
