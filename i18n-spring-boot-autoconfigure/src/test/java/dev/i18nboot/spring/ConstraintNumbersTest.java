package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.model.Label;
import dev.i18nboot.model.Models;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Size;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.util.SerializationUtils;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.beanvalidation.LocalValidatorFactoryBean;

/** A catalog's constraint message with Spring's numbered placeholders reads as it would from a bundle. */
@ExtendWith(InGerman.class)
class ConstraintNumbersTest {

    record Form(
            @Pattern(regexp = "password", message = "{same}")
            String repeat,

            @Max(value = 10_000, message = "{most}") int amount,
            @Size(max = 1, message = "{letters}") String counted,
            @Size(max = 1, message = "{short}") String unnamed,
            @Size(max = 1, message = "{typed}") String alone,
            @Size(max = 1, message = "{typed}'s end") String among)
            implements Serializable {
        Form(String typed) {
            this("x", 20_000, "ab", "ab", typed, typed);
        }
    }

    record Labelled(
            @Label("Sum") @Max(value = 10_000, message = "{most}")
            int amount) {}

    static class ChangesStrings {
        @Bean
        MessageFormatterInterface plainAndShort() {
            return changing(text -> text.replaceAll("[^ -~]", " ").substring(0, Math.min(40, text.length())));
        }

        @Bean
        MessageFormatterInterface capitals() {
            return changing(text -> text.toUpperCase(Locale.ROOT));
        }

        @Bean
        MessageFormatterInterface initials() {
            return changing(text -> text.replaceFirst("(?<=.).+", "."));
        }

        private static MessageFormatterInterface changing(UnaryOperator<String> change) {
            return (message, parameters, locale) -> {
                Map<String, Object> changed = new HashMap<>(parameters);
                changed.replaceAll((name, value) -> value instanceof String text ? change.apply(text) : value);
                return Formatters.icu().format(message, changed, locale);
            };
        }
    }

    @TempDir
    Path folder;

    private Site serve(String... properties) {
        return new TestApplication(folder)
                .file("messages.properties", "password=Passwort\nform.repeat=Wiederholung\namount=Betrag")
                .file("messages/en/app.json", "{\"short\": \"{0} is over {1}\"}")
                .file("messages/de/app.json", """
                        {"same": "{0} muss gleich {2} sein", "most": "{0} bis {1}", "short": "Bis {1}",
                        "letters": "{0}: {1, plural, one{ein Zeichen} other{# Zeichen}}, ab {2}",
                        "typed": "{0} isn't '{0}' but {validatedValue}{1}"}""")
                .serve(ChangesStrings.class, properties);
    }

    private static List<FieldError> errors(Site site, Object form) {
        DirectFieldBindingResult result = new DirectFieldBindingResult(form, "form");
        site.context().getBean(LocalValidatorFactoryBean.class).validate(form, result);
        return result.getFieldErrors();
    }

    private static Map<String, String> shown(Site site, List<FieldError> errors) {
        return errors.stream()
                .collect(Collectors.toMap(
                        FieldError::getField, error -> site.context().getMessage(error, Locale.GERMAN)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "i18n.message-source.enabled=true",
                "i18n.message-source.enabled=false",
                "i18n.translations.app.formatter=plainAndShort",
                "i18n.translations.app.formatter=capitals"
            })
    void springNamesTheFieldAndFormatsTheAttributes(String setting) {
        try (Site site = serve(setting)) {
            List<FieldError> errors = errors(site, new Form("ab"));
            assertThat(shown(site, errors))
                    .containsEntry("repeat", "Wiederholung muss gleich Passwort sein")
                    .containsEntry("amount", "Betrag bis 10.000")
                    .containsEntry("counted", "counted: ein Zeichen, ab 0")
                    .containsEntry("unnamed", "Bis 1")
                    .as("as a session store gives them back")
                    .isEqualTo(shown(
                            site, errors.stream().map(SerializationUtils::clone).toList()));
        }
    }

    @Test
    void aFormatterThatLeavesNothingOfAStandInGetsTheLabel() {
        try (Site site = serve("i18n.translations.app.formatter=initials")) {
            assertThat(shown(site, errors(site, new Form("ab")))).containsEntry("amount", "A. bis 10000");
        }
    }

    @Test
    void aFormModelHasNoSpringToWaitForAndShowsTheLabel() {
        try (Site site = serve()) {
            Labelled form = new Labelled(20_000);
            assertThat(shown(site, errors(site, form))).containsEntry("amount", "Betrag bis 10.000");
            var model = site.context().getBean(Models.class).of(form);
            assertThat(model.validate()).isFalse();
            assertThat(model.getFirstError("amount")).isEqualTo("Sum bis 10000");
        }
    }

    @Test
    void whatWasTypedOrQuotedBesideThemStaysText() {
        Random random = new Random(1);
        List<String> pieces = List.of("{0}", "{1}", "{", "}", "'", "''", "\\", "${2+2}", "{0,number}", "$1", "\n", "a");
        try (Site site = serve()) {
            for (int i = 0; i < 300; i++) {
                String typed = random.ints(2 + random.nextInt(4), 0, pieces.size())
                        .mapToObj(pieces::get)
                        .collect(Collectors.joining());
                assertThat(shown(site, errors(site, new Form(typed))))
                        .containsEntry("alone", "alone isn't {0} but " + typed + "1")
                        .containsEntry("among", "among isn't {0} but " + typed + "1's end");
            }
        }
    }
}
