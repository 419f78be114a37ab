package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.model.internal.FinishedTexts;
import dev.i18nboot.model.internal.FormTexts;
import dev.i18nboot.model.internal.IcuMessageInterpolator;
import dev.i18nboot.spring.internal.messagesource.CatalogMessageSource;
import dev.i18nboot.spring.internal.usage.Usage;
import jakarta.validation.Configuration;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import jakarta.validation.spi.ConfigurationState;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.core.PriorityOrdered;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/**
 * Puts {@link IcuMessageInterpolator} in front of each validator's own interpolator. While the starter is not in use, that
 * passes on all but the messages of classes with labels.
 */
public final class InterpolatorInstaller implements BeanPostProcessor, PriorityOrdered, SmartInitializingSingleton {

    private final ApplicationContext context;
    private volatile boolean started;

    public InterpolatorInstaller(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        LocalValidatorFactoryBean factory = ValidatorFactories.in(bean);
        if (factory != null) {
            MessageInterpolator set = interpolatorOf(factory);
            factory.setMessageInterpolator(wrap(
                    set != null
                            ? set
                            : Validation.byDefaultProvider().configure().getDefaultMessageInterpolator()));
            // The application's initializer may put another in its place.
            ValidatorFactories.decorateInitializer(factory, (configuration, own) -> {
                MessageInterpolator before = interpolatorOf(configuration);
                own.run();
                MessageInterpolator used = interpolatorOf(configuration);
                if (used != null && !used.equals(before)) {
                    configuration.messageInterpolator(wrap(used));
                }
            });
        }
        return bean;
    }

    /** The getter works only once the factory is built, which is too late. */
    private static @Nullable MessageInterpolator interpolatorOf(LocalValidatorFactoryBean factory) {
        return (MessageInterpolator) new DirectFieldAccessor(factory).getPropertyValue("messageInterpolator");
    }

    private static @Nullable MessageInterpolator interpolatorOf(Configuration<?> configuration) {
        return configuration instanceof ConfigurationState state ? state.getMessageInterpolator() : null;
    }

    private MessageInterpolator wrap(MessageInterpolator original) {
        return original instanceof IcuMessageInterpolator
                ? original
                : new IcuMessageInterpolator(original, new Texts());
    }

    /** Early, because another post-processor may need a validator, as that for method validation does. */
    @Override
    public int getOrder() {
        return LOWEST_PRECEDENCE;
    }

    @Override
    public void afterSingletonsInstantiated() {
        started = true;
    }

    private final class Texts implements IcuMessageInterpolator.Setup {

        private final Supplier<FormTexts> texts = SingletonSupplier.of(() -> Forms.texts(context));

        @Override
        public boolean isStarting() {
            return !started;
        }

        @Override
        public @Nullable String answer(String code, Locale locale) {
            return context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME)
                            instanceof CatalogMessageSource source
                    ? source.getMessage(code, null, null, locale)
                    : null;
        }

        @Override
        public @Nullable FormTexts texts(boolean forAnnotatedClass) {
            return started && (forAnnotatedClass || Usage.wasFound(context)) ? texts.get() : null;
        }

        @Override
        public String finish(String message) {
            return context.getBean(AbstractApplicationContext.MESSAGE_SOURCE_BEAN_NAME) instanceof CatalogMessageSource
                    ? FinishedTexts.remember(message)
                    : FinishedTexts.disguise(message);
        }
    }
}
