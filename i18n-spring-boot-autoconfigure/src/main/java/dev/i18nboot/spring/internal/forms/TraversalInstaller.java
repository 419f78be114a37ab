package dev.i18nboot.spring.internal.forms;

import jakarta.validation.TraversableResolver;
import jakarta.validation.spi.ConfigurationState;
import java.util.function.Consumer;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** Puts {@link BoundForms} in front of each validator's own rule for what it may reach. */
public final class TraversalInstaller implements BeanPostProcessor {

    @Override
    @SuppressWarnings("unchecked") // the field's declared type
    public Object postProcessBeforeInitialization(Object bean, String name) {
        LocalValidatorFactoryBean factory = ValidatorFactories.in(bean);
        if (factory != null) {
            Consumer<jakarta.validation.Configuration<?>> own = (Consumer<jakarta.validation.Configuration<?>>)
                    new DirectFieldAccessor(factory).getPropertyValue("configurationInitializer");
            factory.setConfigurationInitializer(configuration -> {
                if (own != null) {
                    own.accept(configuration);
                }
                TraversableResolver set =
                        configuration instanceof ConfigurationState state ? state.getTraversableResolver() : null;
                configuration.traversableResolver(
                        new BoundForms(set != null ? set : configuration.getDefaultTraversableResolver()));
            });
        }
        return bean;
    }
}
