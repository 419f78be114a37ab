package dev.i18nboot.spring.internal.config;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.files.ClassPath;
import java.util.List;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.boot.autoconfigure.AutoConfigurationPackages;
import org.springframework.context.ApplicationContext;

/** The class path of a Boot application. */
public final class ApplicationClassPath {

    private ApplicationClassPath() {}

    public static ClassPath of(ApplicationContext context) {
        BeanFactory beans = context.getAutowireCapableBeanFactory();
        return new ClassPath(
                requireNonNullElse(context.getClassLoader(), ClassPath.current().loader()),
                AutoConfigurationPackages.has(beans) ? AutoConfigurationPackages.get(beans) : List.of());
    }
}
