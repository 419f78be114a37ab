package dev.i18nboot.spring.autoconfigure;

import dev.i18nboot.CategorySource;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.model.ModelRules;
import dev.i18nboot.model.internal.DefaultModels;
import dev.i18nboot.model.internal.FormTexts;
import dev.i18nboot.spring.internal.forms.FieldFormViews;
import dev.i18nboot.spring.internal.forms.FormArgumentResolver;
import dev.i18nboot.spring.internal.forms.FormBodyAdvice;
import dev.i18nboot.spring.internal.forms.FormProblemDetails;
import dev.i18nboot.spring.internal.forms.InterpolatorInstaller;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnResource;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.convert.ApplicationConversionService;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Fallback;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(Validation.class)
@ConditionalOnResource(resources = "classpath:META-INF/services/jakarta.validation.spi.ValidationProvider")
final class FormsConfiguration {

    @Bean
    @Order(Ordered.LOWEST_PRECEDENCE)
    @ConditionalOnMissingBean(name = "i18nValidationMessages")
    CategorySource i18nValidationMessages() {
        return FormTexts.builtIn();
    }

    /** A fallback, so that the application's own {@code Models} is the one that gets injected. */
    @Bean
    @Fallback
    DefaultModels i18nModels(
            TranslatorInterface translator, ApplicationContext context, ObjectProvider<ModelRules<?>> rules) {
        return new DefaultModels(
                translator,
                SingletonSupplier.of(() -> context.getBeanProvider(ValidatorFactory.class)
                        .getIfUnique(Validation::buildDefaultValidatorFactory)),
                SingletonSupplier.of(() -> context.containsBean("mvcConversionService")
                        ? context.getBean("mvcConversionService", ConversionService.class)
                        : ApplicationConversionService.getSharedInstance()),
                rules.orderedStream().toList());
    }

    @Bean
    static InterpolatorInstaller i18nInterpolatorInstaller(BeanFactory beans) {
        return new InterpolatorInstaller(beans);
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(DispatcherServlet.class)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static final class Mvc {

        static final String INSTALLER = "i18nFormBindingInstaller";

        @Bean(INSTALLER)
        static BeanPostProcessor installer(BeanFactory beans) {
            return FormArgumentResolver.installer(SingletonSupplier.of(() -> beans.getBean(DefaultModels.class)));
        }

        @Bean
        FormBodyAdvice.Before i18nBeforeFormBody(ObjectProvider<RequestMappingHandlerAdapter> adapters) {
            return new FormBodyAdvice.Before(adapters);
        }

        @Bean
        FormBodyAdvice.After i18nAfterFormBody() {
            return new FormBodyAdvice.After();
        }

        @Bean
        MappedInterceptor i18nFieldFormViews() {
            return new MappedInterceptor(null, new FieldFormViews());
        }

        @Bean
        FormProblemDetails i18nFormProblemDetails(ApplicationContext context) {
            return new FormProblemDetails(context);
        }
    }
}
