package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.model.Models;
import jakarta.validation.Constraint;
import jakarta.validation.ConstraintValidator;
import jakarta.validation.ConstraintValidatorContext;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.MessageInterpolator;
import jakarta.validation.Payload;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.hibernate.validator.constraintvalidation.HibernateConstraintValidatorContext;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.hibernate.validator.messageinterpolation.ResourceBundleMessageInterpolator;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.boot.validation.MessageInterpolatorFactory;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Primary;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;
import org.springframework.validation.beanvalidation.MessageSourceResourceBundleLocator;

/** Messages that are put together from bundles, catalogs, attributes and values. */
class ConstraintTemplateTest {

    @Retention(RetentionPolicy.RUNTIME)
    @Constraint(validatedBy = Refusal.class)
    @interface Refused {
        String message();

        int limit() default -1;

        String got() default "";

        String[] allowed() default {"png", "jpg"};

        Class<?>[] groups() default {};

        Class<? extends Payload>[] payload() default {};
    }

    public static class Refusal implements ConstraintValidator<Refused, Object> {
        @Override
        public boolean isValid(Object value, ConstraintValidatorContext context) {
            context.unwrap(HibernateConstraintValidatorContext.class)
                    .addMessageParameter("limit", 42)
                    .addMessageParameter("got", value);
            return false;
        }
    }

    record Bundled(
            @Size(min = 90, max = 3000, message = "{size}") String size,

            @Pattern(regexp = "\\d{5}", message = "{matching}")
            String zip,

            @Size(min = 90, message = "{short}: ${validatedValue}")
            String shown,

            @Size(min = 90, message = "{0}: ''${validatedValue}'' under {2}")
            String quoted,

            @Size(min = 90, message = "{0}: '<${validatedValue}>' under {2}")
            String inQuotes,

            @Size(min = 90, message = "${validatedValue}${validatedValue}, {0}, ${validatedValue}")
            String often) {
        Bundled(String typed) {
            this(typed, typed, typed, typed, typed, typed);
        }
    }

    record Mixed(
            @Size(min = 90, max = 3000, message = "{tooShort} ({1}, {atMost}): ${validatedValue}")
            String numbers,

            @Size(min = 90, message = "{tooShort} {unknown} {} isn't")
            String noPattern,

            @Size(min = 90, message = "* {signed}") String nested,
            @Size(min = 90, message = "* {ping}") String circle,
            @Refused(message = "{over}") String alone,
            @Refused(message = "* {over}") String among) {
        Mixed(String typed) {
            this(typed, typed, typed, typed, typed, typed);
        }
    }

    @Refused(message = "{0}: ${validatedValue.name} is refused")
    public record Whole(String name) {
        public String getName() {
            return name;
        }
    }

    record Own(
            @Size(min = 90, message = "required") String bare,
            @Size(min = 90, message = "{required}.") String among) {}

    record Sentences(
            @Size(min = 90, message = "{Enter a name}") String alone,

            @Size(min = 90, message = "{shop::Login} {is short}: {min}")
            String among,

            @Size(min = 90) String standard) {}

    record Echoed(@Refused(message = "{0}: {got}") String name) {}

    record Keyed(@Size(min = 90, message = "E: {brand}") String name) {}

    static class Validators {
        @Bean
        LocalValidatorFactoryBean onMessageSource(MessageSource messages) {
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setValidationMessageSource(messages);
            return validator;
        }

        @Bean
        LocalValidatorFactoryBean bareKeys(MessageSource messages) {
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setMessageInterpolator(
                    new ResourceBundleMessageInterpolator(new MessageSourceResourceBundleLocator(messages)) {
                        @Override
                        public String interpolate(String template, Context context, Locale locale) {
                            return super.interpolate(
                                    template.contains("{") ? template : "{" + template + "}", context, locale);
                        }
                    });
            return validator;
        }

        @Bean
        @Primary
        LocalValidatorFactoryBean usual(MessageSource messages) {
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setMessageInterpolator(new MessageInterpolatorFactory(messages).getObject());
            return validator;
        }

        @Bean
        LocalValidatorFactoryBean own(MessageSource messages) {
            MessageInterpolator hibernates =
                    new ResourceBundleMessageInterpolator(new MessageSourceResourceBundleLocator(messages));
            LocalValidatorFactoryBean validator = new LocalValidatorFactoryBean();
            validator.setMessageInterpolator(new MessageInterpolator() {
                @Override
                public String interpolate(String template, Context context) {
                    return interpolate(template, context, Locale.ENGLISH);
                }

                @Override
                public String interpolate(String template, Context context, Locale locale) {
                    String field = context.unwrap(HibernateMessageInterpolatorContext.class)
                            .getPropertyPath()
                            .toString();
                    return "! "
                            + hibernates
                                    .interpolate(messages.getMessage(template, null, template, locale), context, locale)
                                    .replace("{field}", field);
                }
            });
            return validator;
        }
    }

    @TempDir
    static Path folder;

    private static Site site;

    @BeforeAll
    static void start() {
        site = new TestApplication(folder)
                .file("messages.properties", """
                        size={0} needs {2} characters
                        matching={0} must match {regexp}
                        short={0} is short
                        atMost=max {1}
                        team=Team
                        form.size=Name
                        """)
                .file("messages/en/app.json", """
                        {"tooShort": "{0} is short", "signed": "{brand} {2nd.sign}: {0}", "brand": "O'Brand",
                        "ping": "ping {pong}", "pong": "pong {ping}", "over": "over {limit}, not {allowed}", "required": "{field} is required", "2nd.sign": "{team}"}""")
                .file(
                        "messages/de/app.json",
                        "{\"Enter a name\": \"Name eingeben\", \"is short\": \"ist {kurz\", \"min\": \"nie\"}")
                .file("messages/de/shop.json", "{\"Login\": \"Anmeldung\"}")
                .serve(Validators.class);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static DirectFieldBindingResult validate(Object form) {
        DirectFieldBindingResult result = new DirectFieldBindingResult(form, "form");
        site.context().getBean(LocalValidatorFactoryBean.class).validate(form, result);
        return result;
    }

    private static Map<String, String> shown(Object form) {
        return validate(form).getFieldErrors().stream()
                .collect(Collectors.toMap(
                        FieldError::getField, error -> site.context().getMessage(error, Locale.ENGLISH)));
    }

    @Test
    void theTemplatesPlaceholdersAreFilledInWhateverIsTyped() {
        Random random = new Random(1);
        List<String> pieces = List.of("{0}", "{1}", "{", "}", "'", "\\", "${2+2}", "{0,number}", ", {0}, ", "\n", "a");
        for (int i = 0; i < 300; i++) {
            String typed = random.ints(1 + random.nextInt(3), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            // Hibernate Validator takes the backslash out of an expression's result.
            String seen = typed.replace("\\{", "{")
                    .replace("\\}", "}")
                    .replace("\\\\", "\\")
                    .replace("\\$", "$");
            Map<String, String> messages = shown(new Bundled(typed));
            assertThat(messages)
                    .as(typed)
                    .containsEntry("size", "Name needs 90 characters")
                    .containsEntry("zip", "zip must match \\d{5}")
                    .containsEntry("shown", "shown is short: " + seen)
                    .containsEntry("quoted", "quoted: '" + seen + "' under 90")
                    .containsEntry("inQuotes", "inQuotes: <" + seen + "> under 90");
            assertThat(messages.get("often")).contains(", often, ").doesNotContain("Name");
            assertThat(shown(new Mixed(typed)))
                    .containsEntry("numbers", "numbers is short (3,000, max 3,000): " + seen);
        }
    }

    @Test
    void aBundlesMessageThatShowsNoValueIsAsTheProviderMadeIt() {
        DirectFieldBindingResult result = validate(new Bundled("{'"));
        assertThat(result.getFieldError("size").getDefaultMessage()).isEqualTo("{0} needs {2} characters");
        assertThat(result.getFieldError("zip").getDefaultMessage()).isEqualTo("{0} must match \\d{5}");
    }

    @Test
    void aPropertyOfTheValidatedObjectStaysText() {
        assertThat(site.context().getMessage(validate(new Whole("{0,number}")).getGlobalError(), Locale.ENGLISH))
                .isEqualTo(": {0,number} is refused");
    }

    @Test
    void aValidatorsParameterStaysTextUnderAnAttributesNameToo() {
        assertThat(shown(new Echoed("it's {0}{0,number}"))).containsEntry("name", "name: it's {0}{0,number}");
        assertThat(shown(new Echoed("{0,number}"))).containsEntry("name", "name: {0,number}");
    }

    @Test
    void aTranslatorsPlaceholderDoesNotTurnTheTemplateIntoAPattern() {
        assertThat(shown(new Mixed("a"))).containsEntry("noPattern", "noPattern is short {unknown} {} isn't");
    }

    @Test
    void aTextAmongOthersMayNameAnotherMessage() {
        assertThat(shown(new Mixed("a")))
                .containsEntry("nested", "* O'Brand Team: nested")
                .containsEntry("circle", "* ping pong {ping}");
    }

    @Test
    void aCatalogsTextGetsTheValidatorsParameters() {
        assertThat(shown(new Mixed("a")))
                .containsEntry("alone", "over 42, not [png, jpg]")
                .containsEntry("among", "* over 42, not [png, jpg]");
        var model = site.context().getBean(Models.class).of(new Mixed("a"));
        assertThat(model.validate()).isFalse();
        assertThat(model.getFirstErrors())
                .containsEntry("alone", "over 42, not [png, jpg]")
                .containsEntry("among", "* over 42, not [png, jpg]");
    }

    @Test
    void anInterpolatorOfTheApplicationsFillsInItsOwnPlaceholder() {
        assertThat(site.context()
                        .getBean("own", LocalValidatorFactoryBean.class)
                        .validate(new Own("a", "a")))
                .extracting(ConstraintViolation::getMessage)
                .containsExactlyInAnyOrder("! bare is required", "! among is required.");
    }

    private static List<String> messages(String validator, Object form, Locale locale) {
        LocaleContextHolder.setLocale(locale);
        try {
            return site.context().getBean(validator, LocalValidatorFactoryBean.class).validate(form).stream()
                    .map(ConstraintViolation::getMessage)
                    .toList();
        } finally {
            LocaleContextHolder.resetLocaleContext();
        }
    }

    @RepeatedTest(2)
    void anIdWithoutATextStandsForItselfWhereTheMessageSourceWouldGiveIt() {
        Sentences form = new Sentences("a", "a", "a");
        assertThat(messages("onMessageSource", form, Locale.ENGLISH))
                .containsExactlyInAnyOrder(
                        "Enter a name", "Login is short: 90", "size must be between 90 and 2147483647");
        assertThat(messages("onMessageSource", form, Locale.GERMAN))
                .contains("Name eingeben", "Anmeldung is short: 90");
        assertThat(messages("usual", form, Locale.ENGLISH)).contains("Login {is short}: 90");
    }

    @RepeatedTest(2)
    void anInterpolatorGetsTheTemplateAsWrittenWhileItsIdsHaveTexts() {
        assertThat(messages("bareKeys", new Keyed("a"), Locale.ENGLISH)).containsExactly("E: O'Brand");
    }
}
