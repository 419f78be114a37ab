package dev.i18nboot.spring.internal.forms;

import jakarta.validation.TraversableResolver;
import jakarta.validation.spi.ConfigurationState;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.PriorityOrdered;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** Puts {@link BoundForms} in front of each validator's own rule for what it may reach. */
public final class TraversalInstaller implements BeanPostProcessor, PriorityOrdered {

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        LocalValidatorFactoryBean factory = ValidatorFactories.in(bean);
        if (factory != null) {
            ValidatorFactories.decorateInitializer(factory, (configuration, own) -> {
                own.run();
                TraversableResolver set =
                        configuration instanceof ConfigurationState state ? state.getTraversableResolver() : null;
                if (!(set instanceof BoundForms)) {
                    configuration.traversableResolver(
                            new BoundForms(set != null ? set : configuration.getDefaultTraversableResolver()));
                }
            });
        }
        return bean;
    }

    /** As early as {@link InterpolatorInstaller}. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }
}
