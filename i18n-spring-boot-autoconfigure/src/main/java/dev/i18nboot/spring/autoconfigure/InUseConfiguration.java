package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.spring.internal.config.ActiveBeans;
import dev.i18nboot.spring.internal.config.BuiltTranslators;
import dev.i18nboot.spring.internal.config.ExecutorInstaller;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.LocalePropagation;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.messagesource.MessageSourceInstaller;
import dev.i18nboot.spring.internal.operations.Polling;
import dev.i18nboot.spring.internal.usage.Usage;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.context.event.ContextRefreshedEvent;

/** What the starter adds to Spring once the application uses it. */
@Configuration(proxyBeanMethods = false)
@Conditional(Usage.class)
@Import({
    ServletConfiguration.class,
    ThymeleafConfiguration.class,
    ViewsConfiguration.class,
    FormsConfiguration.class,
    JdbcConfiguration.class,
    OperationsConfiguration.class,
    ReactiveConfiguration.class,
    BundlesConfiguration.class
})
final class InUseConfiguration {

    /** Never lazy, so that an unreadable catalog stops the start and not a request. */
    @Bean(Usage.MARKER)
    @Lazy(false)
    static Polling i18nPolling(ApplicationContext context, I18nProperties properties) {
        return new Polling(context, properties, ActiveBeans.catalogs(context));
    }

    @Bean
    static ApplicationListener<ContextRefreshedEvent> i18nWarmUp(ObjectProvider<SiteLanguages> languages) {
        return event -> languages.getObject().warmUp();
    }

    @Bean
    @ConditionalOnBooleanProperty(name = "i18n.message-source.enabled", matchIfMissing = true)
    static MessageSourceInstaller i18nMessageSourceInstaller() {
        return new MessageSourceInstaller();
    }

    /** Beside another decorator, ours is injected only where a qualifier names it. */
    @Bean
    static BeanDefinitionRegistryPostProcessor i18nTaskDecoratorRegistrar() {
        return LocalePropagation::register;
    }

    @Bean
    static BeanPostProcessor i18nExecutorInstaller(BeanFactory beans) {
        return new ExecutorInstaller(beans);
    }

    @Bean
    static BuiltTranslators i18nBuiltTranslators() {
        return new BuiltTranslators();
    }
}
