package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.spring.internal.thymeleaf.I18nDialect;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.thymeleaf.dialect.IExpressionObjectDialect;

@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(IExpressionObjectDialect.class)
final class ThymeleafConfiguration {

    @Bean
    @ConditionalOnMissingBean(name = "i18nDialect")
    I18nDialect i18nDialect(ApplicationContext context) {
        return new I18nDialect(context);
    }
}
