package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.spring.TranslatedTemplates;
import dev.i18nboot.spring.internal.thymeleaf.I18nDialect;
import dev.i18nboot.spring.internal.thymeleaf.ViewInstaller;
import dev.i18nboot.spring.internal.thymeleaf.ViewTranslations;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.dialect.IExpressionObjectDialect;

@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(IExpressionObjectDialect.class)
final class ThymeleafConfiguration {

    @Bean
    @ConditionalOnMissingBean(name = "i18nDialect")
    I18nDialect i18nDialect(ApplicationContext context) {
        return new I18nDialect(context);
    }

    @Bean
    @ConditionalOnBooleanProperty(name = "i18n.views.enabled", matchIfMissing = true)
    static ViewInstaller i18nViewInstaller(ApplicationContext context) {
        return new ViewInstaller(new ViewTranslations(context));
    }

    @Bean
    @ConditionalOnMissingBean
    TranslatedTemplates i18nTemplates(ApplicationContext context, ObjectProvider<ITemplateEngine> engine) {
        return new ViewTranslations(context).templates(engine);
    }
}
