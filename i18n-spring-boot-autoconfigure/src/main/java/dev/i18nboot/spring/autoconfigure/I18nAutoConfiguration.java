package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.core.Gettext;
import dev.i18nboot.core.LocaleFormatter;
import dev.i18nboot.internal.engine.WarmUp;
import dev.i18nboot.model.internal.DefaultModels;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.LocalePropagation;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.config.TranslatorFactory;
import dev.i18nboot.spring.internal.forms.FormParameters;
import dev.i18nboot.spring.internal.messagesource.MessageSourceInstaller;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.task.TaskDecorator;

/** Sets up the translator and its bridges to Spring. {@code i18n.enabled=false} turns all of it off. */
@AutoConfiguration(afterName = "org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration")
@ConditionalOnBooleanProperty(name = "i18n.enabled", matchIfMissing = true)
@EnableConfigurationProperties(I18nProperties.class)
@Import({
    ServletConfiguration.class,
    ThymeleafConfiguration.class,
    FormsConfiguration.class,
    JdbcConfiguration.class,
    OperationsConfiguration.class,
    ReactiveConfiguration.class,
    BundlesConfiguration.class
})
public final class I18nAutoConfiguration {

    /** Never lazy, so that an unreadable catalog stops the start and not a request. */
    @Bean
    @Lazy(false)
    @ConditionalOnMissingBean
    TranslatorInterface i18nTranslator(ConfigurableApplicationContext context, I18nProperties properties) {
        return new TranslatorFactory(context, properties).create();
    }

    @Bean
    @ConditionalOnMissingBean
    Gettext i18nGettext(TranslatorInterface translator, I18nProperties properties) {
        return Gettext.of(translator, properties.getDefaultCategory());
    }

    @Bean
    SmartInitializingSingleton i18nFormCheck(ApplicationContext context) {
        return () -> FormParameters.check(
                context,
                context.containsBean("i18nModels") ? context.getBean("i18nModels", DefaultModels.class) : null,
                context.containsBean(FormsConfiguration.Mvc.INSTALLER));
    }

    @Bean
    static BeanFactoryPostProcessor i18nEarlyWarmUp() {
        return beans -> WarmUp.languages();
    }

    @Bean
    @ConditionalOnMissingBean
    LocaleFormatter i18nLocaleFormatter(TranslatorInterface translator) {
        return LocaleFormatter.of(translator);
    }

    /** Boot gives this to its executors. On 3.5 it takes none if there are two, so the application's own comes first. */
    @Bean
    @ConditionalOnMissingBean
    TaskDecorator i18nTaskDecorator(ObjectProvider<SiteLanguages> languages) {
        return new LocalePropagation(languages);
    }

    @Bean
    SiteLanguages i18nSiteLanguages(ApplicationContext context, I18nProperties properties) {
        return new SiteLanguages(context, properties);
    }

    @Bean
    @ConditionalOnBooleanProperty(name = "i18n.message-source.enabled", matchIfMissing = true)
    static MessageSourceInstaller i18nMessageSourceInstaller() {
        return new MessageSourceInstaller();
    }
}
