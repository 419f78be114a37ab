package dev.i18nboot.spring.internal.forms;

import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Runs an early installer once more, after the application's own post-processors, which may have replaced what it set. */
public record SecondPass(BeanPostProcessor installer) implements BeanPostProcessor {

    @Override
    public @Nullable Object postProcessBeforeInitialization(Object bean, String name) {
        return installer.postProcessBeforeInitialization(bean, name);
    }
}
