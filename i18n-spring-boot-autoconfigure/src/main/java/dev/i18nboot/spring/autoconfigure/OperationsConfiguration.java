package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.spring.CatalogReloader;
import dev.i18nboot.spring.internal.config.ActiveBeans;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.messagesource.CatalogMessageSource;
import dev.i18nboot.spring.internal.operations.I18nEndpoint;
import dev.i18nboot.spring.internal.operations.I18nMetrics;
import org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration(proxyBeanMethods = false)
final class OperationsConfiguration {

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            name = "org.springframework.boot.actuate.autoconfigure.endpoint.condition.ConditionalOnAvailableEndpoint")
    static final class Actuator {

        @Bean
        @ConditionalOnMissingBean(name = "i18nEndpoint")
        @ConditionalOnAvailableEndpoint
        I18nEndpoint i18nEndpoint(ApplicationContext context, SiteLanguages languages, CatalogReloader reloader) {
            return new I18nEndpoint(
                    ActiveBeans.catalogs(context), languages, reloader, CatalogMessageSource.bundlesIn(context));
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = "io.micrometer.core.instrument.binder.MeterBinder")
    static final class Metrics {

        @Bean
        @ConditionalOnMissingBean(name = "i18nMetrics")
        I18nMetrics i18nMetrics(SiteLanguages languages) {
            return new I18nMetrics(languages);
        }
    }
}
