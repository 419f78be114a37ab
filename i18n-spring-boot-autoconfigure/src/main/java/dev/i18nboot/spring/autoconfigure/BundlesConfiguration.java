package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.spring.internal.config.ActiveBeans;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.web.BundleController;
import dev.i18nboot.spring.internal.web.FrontEndBundles;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.type.AnnotatedTypeMetadata;

@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
@Conditional(BundlesConfiguration.HasCategories.class)
final class BundlesConfiguration {

    @Bean
    @ConditionalOnMissingBean(name = "i18nBundleController")
    BundleController i18nBundleController(
            ApplicationContext context, SiteLanguages languages, I18nProperties properties) {
        return new BundleController(new FrontEndBundles(
                ActiveBeans.catalogs(context),
                languages,
                properties.getBundles().getCategories()));
    }

    static final class HasCategories implements org.springframework.context.annotation.Condition {

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return Binder.get(context.getEnvironment())
                            .bind("i18n.bundles.categories", String[].class)
                            .orElse(new String[0])
                            .length
                    > 0;
        }
    }
}
