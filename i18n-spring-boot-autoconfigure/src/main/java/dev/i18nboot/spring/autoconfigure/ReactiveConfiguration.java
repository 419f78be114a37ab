package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.reactive.BoundArguments;
import dev.i18nboot.spring.internal.reactive.ExchangeLocaleResolver;
import dev.i18nboot.spring.internal.servlet.LocaleFilter;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.annotation.Order;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.server.WebFilter;

@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(WebFluxConfigurer.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
final class ReactiveConfiguration {

    @Bean
    @ConditionalOnBooleanProperty(name = "i18n.locale.enabled", matchIfMissing = true)
    static BeanPostProcessor i18nLocaleContextResolverInstaller(ConfigurableApplicationContext context) {
        return ExchangeLocaleResolver.installer(context);
    }

    @Bean
    @Order(LocaleFilter.ORDER)
    @ConditionalOnMissingBean(name = "i18nLocaleWebFilter")
    WebFilter i18nLocaleWebFilter(BeanFactory beans, I18nProperties properties) {
        if (properties.getLocale().isUrlPrefix()) {
            throw new Setting("i18n.locale.url-prefix", "true")
                    .invalid("URL prefixes need Spring MVC", "Remove the setting");
        }
        return ExchangeLocaleResolver.filter(beans);
    }

    @Bean
    WebFluxConfigurer i18nBoundArguments(ObjectProvider<TranslatorInterface> translator) {
        return new WebFluxConfigurer() {
            @Override
            public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
                resolvers.addCustomResolver(new BoundArguments(translator));
            }
        };
    }
}
