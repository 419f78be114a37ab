package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.catalog.Catalogs;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.validation.BindingResult;
import org.springframework.validation.Validator;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.LocaleContextMessageInterpolator;
import org.springframework.validation.beanvalidation.MessageSourceResourceBundleLocator;
import org.springframework.validation.beanvalidation.MethodValidationPostProcessor;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** Hibernate's interpolator caches what the {@code MessageSource} has said, by template and locale. */
class OwnValidatorsTest {
    @TempDir
    Path folder;

    record Form(
            @NotBlank(message = "{customer}") String whole,

            @NotBlank(message = "{customer}: {secret} \\{customer\\}")
            String mixed,

            @Size(max = 1, message = "{bundled} ${validatedValue}")
            String nested) {}

    @RestController
    @Import(OwnStoresTest.Tenants.class)
    static class Pages {
        @GetMapping("/form")
        String form(@Valid Form form, BindingResult result) {
            return result.getFieldErrors().stream()
                    .map(error -> error.getField() + "=" + error.getDefaultMessage())
                    .sorted()
                    .collect(Collectors.joining("|"));
        }
    }

    @Import(Pages.class)
    static class AsABean {
        @Bean
        LocalValidatorFactoryBean validator(MessageSource messages) {
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setValidationMessageSource(messages);
            return validator;
        }
    }

    @Import(Pages.class)
    static class FromAConfigurer implements WebMvcConfigurer {
        @Autowired
        MessageSource messages;

        @Override
        public Validator getValidator() {
            return new AsABean().validator(messages);
        }
    }

    @Import(Pages.class)
    static class BehindAWrapper {
        @Bean
        LocalValidatorFactoryBean validator(MessageSource messages) {
            MessageInterpolator caching =
                    new ResourceBundleMessageInterpolator(new MessageSourceResourceBundleLocator(messages));
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setMessageInterpolator(new LocaleContextMessageInterpolator(caching));
            return validator;
        }
    }

    @Import(AsABean.class)
    static class NeededByAPostProcessor {
        @Bean
        static MethodValidationPostProcessor methodValidation(jakarta.validation.Validator validator) {
            MethodValidationPostProcessor processor = new MethodValidationPostProcessor();
            processor.setValidator(validator);
            return processor;
        }
    }

    @Import(Pages.class)
    static class SetByAnInitializer {
        @Bean
        LocalValidatorFactoryBean validator(MessageSource messages) {
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setConfigurationInitializer(
                    configuration -> configuration.messageInterpolator(new LocaleContextMessageInterpolator(
                            new ResourceBundleMessageInterpolator(new MessageSourceResourceBundleLocator(messages)))));
            return validator;
        }
    }

    @Import(Pages.class)
    static class WithoutTheMessageSource {
        @Bean
        LocalValidatorFactoryBean validator() {
            return new LocalValidatorFactoryBean();
        }
    }

    @Import(Pages.class)
    static class SetByAPostProcessor {
        @Bean
        static BeanPostProcessor tuning(ApplicationContext messages) {
            return new BeanPostProcessor() {
                @Override
                public Object postProcessBeforeInitialization(Object bean, String name) {
                    if (bean instanceof LocalValidatorFactoryBean validator) {
                        validator.setValidationMessageSource(messages);
                        validator.setConfigurationInitializer(
                                configuration -> configuration.clockProvider(Clock::systemUTC));
                    }
                    return bean;
                }
            };
        }
    }

    @Import(AsABean.class)
    static class UsedDuringTheStart {
        @Bean
        List<String> seeded(LocalValidatorFactoryBean validator) {
            LocaleContextHolder.setLocale(Locale.GERMAN);
            try {
                return validator.validate(new Form(null, null, "ab")).stream()
                        .map(ConstraintViolation::getMessage)
                        .toList();
            } finally {
                LocaleContextHolder.resetLocaleContext();
            }
        }
    }

    private Site serve(Class<?> application) {
        return new TestApplication(folder)
                .file("messages/de/app.json", "{\"customer\": \"Kunde\"}")
                .file("messages.properties", "bundled=from {customer}")
                .serve(application, "i18n.translations.*.store=tenantTexts,files");
    }

    private static String errors(Site site, String tenant) {
        return site.get("/form?lang=de&nested=ab", "Tenant", tenant).body();
    }

    private static String expected(String customer, String secret) {
        return "mixed=@: # {customer}|nested=from @ ab|whole=@"
                .replace("@", customer)
                .replace("#", secret);
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                Pages.class,
                AsABean.class,
                FromAConfigurer.class,
                BehindAWrapper.class,
                NeededByAPostProcessor.class,
                SetByAnInitializer.class,
                SetByAPostProcessor.class,
                UsedDuringTheStart.class
            })
    void eachValidationGetsTheCurrentTenantsCurrentTexts(Class<?> application) {
        try (Site site = serve(application)) {
            for (int round = 0; round < 2; round++) {
                assertThat(Stream.of("clinic", "firm", "other").map(tenant -> errors(site, tenant)))
                        .containsExactly(
                                expected("Patient", "{secret}"),
                                expected("Mandant", "Geheim"),
                                expected("Kunde", "{secret}"));
            }
            site.context().getBean(OwnStoresTest.Tenants.class).clinics = "Patientin";
            site.context().getBean(Catalogs.class).reload();
            assertThat(errors(site, "clinic")).isEqualTo(expected("Patientin", "{secret}"));
        }
    }

    @Test
    void aBundlesTextIsInterpolatedForATenantThatDoesNotOverrideIt() {
        try (Site site = new TestApplication(folder)
                .file("messages.properties", "bundled=from {secret}\nsecret=at most {max}")
                .serve(AsABean.class, "i18n.translations.*.store=tenantTexts,files", "i18n.languages=en,de")) {
            assertThat(errors(site, "firm")).contains("nested=from Geheim ab");
            assertThat(errors(site, "clinic")).contains("nested=from at most 1 ab");
            assertThat(errors(site, "firm")).contains("nested=from Geheim ab");
        }
    }

    @Test
    void anInterpolatorThatDoesNotAskTheMessageSourceKeepsItsTemplates() {
        try (Site site = serve(WithoutTheMessageSource.class)) {
            assertThat(Stream.of("firm", "firm").map(tenant -> errors(site, tenant)))
                    .containsOnly("mixed={customer}: {secret} {customer}|nested={bundled} ab|whole=Mandant");
        }
    }
}
