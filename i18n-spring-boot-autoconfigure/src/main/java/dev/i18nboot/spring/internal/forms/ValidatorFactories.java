package dev.i18nboot.spring.internal.forms;

import jakarta.validation.Configuration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** Finds the validator in a bean. The one from a web configurer's {@code getValidator()} is no bean itself: Boot's adapter holds and builds it. */
final class ValidatorFactories {

    private ValidatorFactories() {}

    static @Nullable LocalValidatorFactoryBean in(Object bean) {
        if (bean instanceof LocalValidatorFactoryBean factory) {
            return factory;
        }
        // Its package differs between Boot 3 and 4.
        if (!(bean instanceof SmartValidator adapter)
                || !bean.getClass().getName().matches("org\\.springframework\\.boot\\..*\\.ValidatorAdapter")) {
            return null;
        }
        try {
            return adapter.unwrap(LocalValidatorFactoryBean.class);
        } catch (RuntimeException holdsAnotherValidator) {
            return null;
        }
    }

    /** The decorator gets the configuration just before the factory is built, and runs the initializer that was there. */
    @SuppressWarnings("unchecked") // the field's declared type
    static void decorateInitializer(
            LocalValidatorFactoryBean factory, BiConsumer<Configuration<?>, Runnable> decorator) {
        Consumer<Configuration<?>> own = (Consumer<Configuration<?>>)
                new DirectFieldAccessor(factory).getPropertyValue("configurationInitializer");
        factory.setConfigurationInitializer(configuration -> decorator.accept(configuration, () -> {
            if (own != null) {
                own.accept(configuration);
            }
        }));
    }
}
