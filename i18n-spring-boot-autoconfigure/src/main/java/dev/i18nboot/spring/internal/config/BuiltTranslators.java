package dev.i18nboot.spring.internal.config;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.internal.engine.CodeLookups;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.core.PriorityOrdered;

/** Notes the catalogs of each translator bean that an application builds itself, before anything wraps that bean. */
public final class BuiltTranslators implements BeanPostProcessor, PriorityOrdered {
    private final Map<String, Catalogs> byBean = new ConcurrentHashMap<>();

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        Catalogs catalogs = bean instanceof TranslatorInterface translator ? CodeLookups.catalogsOf(translator) : null;
        if (catalogs != null) {
            byBean.put(name, catalogs);
        }
        return bean;
    }

    @Override
    public int getOrder() {
        return HIGHEST_PRECEDENCE;
    }

    /** Those of the bean that gets injected, or of the one translator that it was made from. */
    @Nullable
    Catalogs active(ConfigurableListableBeanFactory beans) {
        String name = beans.resolveNamedBean(TranslatorInterface.class).getBeanName();
        List<Catalogs> wrapped = Stream.of(beans.getDependenciesForBean(name))
                .map(byBean::get)
                .filter(Objects::nonNull)
                .toList();
        return byBean.containsKey(name) ? byBean.get(name) : wrapped.size() == 1 ? wrapped.get(0) : null;
    }
}
