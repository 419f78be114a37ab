package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.CategorySource;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.core.Gettext;
import dev.i18nboot.core.LocaleFormatter;
import dev.i18nboot.model.Models;
import dev.i18nboot.model.internal.FormTexts;
import dev.i18nboot.spring.CatalogReloader;
import dev.i18nboot.spring.TranslatedTemplates;
import dev.i18nboot.spring.internal.config.ActiveBeans;
import dev.i18nboot.spring.internal.config.CatalogsFactory;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SettingsCheck;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.forms.FormInstaller;
import dev.i18nboot.spring.internal.forms.Forms;
import dev.i18nboot.spring.internal.forms.InterpolatorInstaller;
import dev.i18nboot.spring.internal.forms.SecondPass;
import dev.i18nboot.spring.internal.messagesource.FastBundlesInstaller;
import dev.i18nboot.spring.internal.thymeleaf.DialectInstaller;
import dev.i18nboot.spring.internal.thymeleaf.ViewTranslations;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Conditional;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.context.annotation.Lazy;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.type.AnnotationMetadata;

/**
 * Sets up the translator and its bridges to Spring. {@code i18n.enabled=false} turns all of it off.
 *
 * <p>An application that uses nothing of the starter gets only what is declared here: lazy beans of the starter's own types, post-processors that wait for a form or for {@code #i18n}, and one that speeds up Boot's bundles.
 */
@AutoConfiguration(afterName = "org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration")
@Conditional(StarterCondition.class)
@EnableConfigurationProperties
@Import(I18nAutoConfiguration.Later.class)
public final class I18nAutoConfiguration {

    private static final String VALIDATION = "jakarta.validation.Validation";
    private static final String PROVIDER = "classpath:META-INF/services/jakarta.validation.spi.ValidationProvider";
    private static final String THYMELEAF = "org.thymeleaf.dialect.IExpressionObjectDialect";

    /** Named as Boot names such beans. An application may well have an {@code i18nProperties} of its own. */
    @Bean("i18n-dev.i18nboot.spring.internal.config.I18nProperties")
    @Lazy
    I18nProperties i18nProperties(ConfigurableEnvironment environment) {
        SettingsCheck.run(environment);
        return new I18nProperties();
    }

    /** A fallback, so that the application's own is the one that gets injected. */
    @Bean(ActiveBeans.CATALOGS)
    @Lazy
    @Fallback
    Catalogs catalogs(ConfigurableApplicationContext context, I18nProperties properties) {
        return new CatalogsFactory(context, properties).create();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean(value = TranslatorInterface.class, name = "i18nTranslator")
    TranslatorInterface i18nTranslator(Catalogs catalogs) {
        return catalogs.translator();
    }

    /** For an application that has given the usual name to something else. */
    @Bean("dev.i18nboot.translator")
    @Lazy
    @ConditionalOnMissingBean
    TranslatorInterface renamedTranslator(Catalogs catalogs) {
        return catalogs.translator();
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean
    Gettext i18nGettext(ApplicationContext context, I18nProperties properties) {
        return Gettext.of(ActiveBeans.translator(context), properties.getDefaultCategory());
    }

    @Bean
    @Lazy
    @ConditionalOnMissingBean(value = LocaleFormatter.class, name = "i18nLocaleFormatter")
    LocaleFormatter i18nLocaleFormatter(ApplicationContext context) {
        return LocaleFormatter.of(ActiveBeans.translator(context));
    }

    @Bean
    @Lazy
    SiteLanguages i18nSiteLanguages(ApplicationContext context, I18nProperties properties) {
        return new SiteLanguages(context, properties);
    }

    @Bean
    @Lazy
    @Fallback
    CatalogReloader i18nReloading(ApplicationContext context) {
        // Fetched late, so that a store can have this bean.
        return () -> {
            Catalogs catalogs = ActiveBeans.catalogs(context);
            return catalogs == null || catalogs.reload();
        };
    }

    @Bean
    @Lazy
    @ConditionalOnClass(name = THYMELEAF)
    @ConditionalOnMissingBean(value = TranslatedTemplates.class, name = "i18nTemplates")
    TranslatedTemplates i18nTemplates(ApplicationContext context) {
        return new ViewTranslations(context).templates();
    }

    @Bean
    @ConditionalOnClass(name = THYMELEAF)
    static BeanPostProcessor i18nDialectInstaller(ApplicationContext context) {
        return new DialectInstaller(context);
    }

    @Bean
    @ConditionalOnBooleanProperty(name = "i18n.message-source.enabled", matchIfMissing = true)
    static FastBundlesInstaller i18nFastBundlesInstaller(ConfigurableListableBeanFactory beans) {
        return new FastBundlesInstaller(beans);
    }

    @Bean
    @ConditionalOnWebApplication
    static BeanPostProcessor i18nFormInstaller(ApplicationContext context) {
        return new FormInstaller(context);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(name = VALIDATION)
    @ConditionalOnResource(resources = PROVIDER)
    static final class WithValidation {

        @Bean
        @Lazy
        @Order(Ordered.LOWEST_PRECEDENCE)
        @ConditionalOnMissingBean(name = "i18nValidationMessages")
        CategorySource i18nValidationMessages() {
            return FormTexts.builtIn();
        }

        @Bean(Forms.BEAN)
        @Lazy
        Forms i18nForms(ApplicationContext context) {
            return Forms.of(context);
        }

        @Bean
        @Lazy
        @Fallback
        Models i18nModels(Forms forms) {
            return forms.models();
        }

        @Bean
        static InterpolatorInstaller i18nInterpolatorInstaller(ApplicationContext context) {
            return new InterpolatorInstaller(context);
        }

        @Bean
        static BeanPostProcessor i18nLateInterpolatorInstaller(InterpolatorInstaller installer) {
            return new SecondPass(installer);
        }
    }

    /**
     * Has {@link InUseConfiguration} read in a round of its own. Its conditions then see the beans of every other
     * auto-configuration, and theirs do not see its beans.
     */
    static final class Later implements ImportBeanDefinitionRegistrar {
        @Override
        public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
            GenericBeanDefinition definition = new GenericBeanDefinition();
            // By name, so that the classes it imports are loaded only if their conditions hold.
            String name = Later.class.getPackageName() + ".InUseConfiguration";
            definition.setBeanClassName(name);
            definition.setLazyInit(true);
            definition.setRole(BeanDefinition.ROLE_INFRASTRUCTURE);
            registry.registerBeanDefinition(name, definition);
        }
    }
}
