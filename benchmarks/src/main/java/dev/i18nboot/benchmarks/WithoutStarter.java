package dev.i18nboot.benchmarks;

import dev.i18nboot.TranslatorInterface;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

/** Stands in for the beans that the sample injects, so that it starts under {@code i18n.enabled=false}. */
@Configuration(proxyBeanMethods = false)
public class WithoutStarter {

    @Bean
    TranslatorInterface translator() {
        return unusable(TranslatorInterface.class);
    }

    private static <T> T unusable(Class<T> type) {
        return type.cast(java.lang.reflect.Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.invoke(type, arguments)));
    }
}
