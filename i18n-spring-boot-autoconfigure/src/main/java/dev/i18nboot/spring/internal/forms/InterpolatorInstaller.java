package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.model.internal.FormTexts;
import dev.i18nboot.model.internal.IcuMessageInterpolator;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Validation;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.DirectFieldAccessor;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** Puts {@link IcuMessageInterpolator} in front of each validator's own interpolator. */
public final class InterpolatorInstaller implements BeanPostProcessor, SmartInitializingSingleton {

    private final BeanFactory beans;
    private volatile @Nullable FormTexts texts;

    public InterpolatorInstaller(BeanFactory beans) {
        this.beans = beans;
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        if (bean instanceof LocalValidatorFactoryBean factory) {
            // The getter works only once the factory is built, which is too late.
            MessageInterpolator original = new DirectFieldAccessor(factory).getPropertyValue("messageInterpolator")
                            instanceof MessageInterpolator set
                    ? set
                    : Validation.byDefaultProvider().configure().getDefaultMessageInterpolator();
            factory.setMessageInterpolator(new IcuMessageInterpolator(original, () -> texts));
        }
        return bean;
    }

    @Override
    public void afterSingletonsInstantiated() {
        texts = new FormTexts(beans.getBean(TranslatorInterface.class));
    }
}
