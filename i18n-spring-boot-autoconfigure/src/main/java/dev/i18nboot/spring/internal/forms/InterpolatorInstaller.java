package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.model.internal.FinishedTexts;
import dev.i18nboot.model.internal.FormTexts;
import dev.i18nboot.model.internal.IcuMessageInterpolator;
import dev.i18nboot.spring.internal.messagesource.CatalogMessageSource;
import dev.i18nboot.spring.internal.support.ClassNames;
import dev.i18nboot.spring.internal.usage.Usage;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.support.AbstractApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/**
 * Puts {@link IcuMessageInterpolator} in front of each validator's own interpolator. While the starter is not in use, that
 * passes on all but the messages of classes with labels.
 */
public final class InterpolatorInstaller implements BeanPostProcessor, SmartInitializingSingleton {

    private final ApplicationContext context;
    private volatile boolean started;

    public InterpolatorInstaller(ApplicationContext context) {
        this.context = context;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        LocalValidatorFactoryBean factory = ValidatorFactories.in(bean);
        if (factory != null) {
            // The getter works only once the factory is built, which is too late.
            MessageInterpolator original = new DirectFieldAccessor(factory).getPropertyValue("messageInterpolator")
                            instanceof MessageInterpolator set
                    ? set
                    : Validation.byDefaultProvider().configure().getDefaultMessageInterpolator();
            if (!(original instanceof IcuMessageInterpolator)) {
                factory.setMessageInterpolator(new IcuMessageInterpolator(original, new Texts(original)));
            }
        }
        return bean;
    }

    @Override
    public void afterSingletonsInstantiated() {
        started = true;
    }

    private final class Texts implements IcuMessageInterpolator.Setup {

        private final Supplier<FormTexts> texts = SingletonSupplier.of(() -> Forms.texts(context));
        private final boolean caches;

        Texts(MessageInterpolator original) {
            caches = ClassNames.isInstance(
                    "org.hibernate.validator.messageinterpolation.AbstractMessageInterpolator", original);
        }

        @Override
        public boolean cachesAnswers() {
            return caches;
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
