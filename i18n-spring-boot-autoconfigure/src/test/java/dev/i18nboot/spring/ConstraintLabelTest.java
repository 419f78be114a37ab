package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.TranslatorInterface;
import jakarta.validation.Validator;
import jakarta.validation.constraints.Size;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;

/** What the application's own translator, formatter and listeners see of the label in a constraint's message. */
@ExtendWith(InGerman.class)
class ConstraintLabelTest {

    record Form(
            @Size(max = 1, message = "{long}") String alone,
            @Size(max = 1, message = "{long}!") String among,
            @Size(max = 1, message = "{hint} ({max})") String hinted) {}

    static class RemembersCalls implements BeanPostProcessor {
        final Set<List<Object>> calls = new HashSet<>();

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (!(bean instanceof TranslatorInterface)) {
                return bean;
            }
            return ProxyFactory.getProxy(TranslatorInterface.class, (MethodInterceptor) call -> {
                if (call.getMethod().getName().equals("translate")) {
                    calls.add(Arrays.asList(call.getArguments().clone()));
                }
                return call.getMethod().invoke(bean, call.getArguments());
            });
        }
    }

    static class FillsInStrings {
        @Bean
        MessageFormatterInterface strings() {
            return (message, parameters, locale) -> parameters.get("attribute") instanceof String label
                    ? message.replace("{attribute}", "<" + label + ">")
                    : message;
        }
    }

    static class RefusesMisses {
        final List<String> missed = new ArrayList<>();

        @EventListener
        void on(MissingTranslationEvent event) {
            missed.add(event.getId());
            throw new IllegalStateException("no text for " + event.getId());
        }
    }

    @TempDir
    Path folder;

    private TestApplication app() {
        return new TestApplication(folder)
                .file("messages.properties", "other=text")
                .file("messages/de/app.json", "{\"long\": \"{attribute} ist zu lang\", \"hint\": \"Zu lang\"}");
    }

    private static String message(Site site, String attribute) {
        return site.context()
                .getBean(Validator.class)
                .validateValue(Form.class, attribute, "ab")
                .iterator()
                .next()
                .getMessage();
    }

    @Test
    void aTranslatorThatCachesByItsArgumentsMeetsTheSameOnesAgain() {
        try (Site site = app().serve(RemembersCalls.class)) {
            Set<List<Object>> calls = site.context().getBean(RemembersCalls.class).calls;
            List<Integer> sizes = new ArrayList<>();
            for (int round = 0; round < 3; round++) {
                assertThat(message(site, "alone")).isEqualTo("Alone ist zu lang");
                assertThat(message(site, "among")).isEqualTo("Among ist zu lang!");
                sizes.add(calls.size());
            }
            assertThat(calls).anyMatch(call -> "long".equals(call.get(0)));
            assertThat(sizes).containsOnly(sizes.get(0));
        }
    }

    @Test
    void aFormatterGetsTheLabelAsAString() {
        try (Site site = app().serve(FillsInStrings.class, "i18n.translations.app.formatter=strings")) {
            assertThat(message(site, "alone")).isEqualTo("<Alone> ist zu lang");
            assertThat(message(site, "among")).isEqualTo("<Among> ist zu lang!");
        }
    }

    @Test
    void aListenerHearsOnlyOfALabelThatIsShownAndItsExceptionGetsOut() {
        try (Site site = app().serve(RefusesMisses.class)) {
            assertThat(message(site, "hinted")).isEqualTo("Zu lang (1)");
            assertThatThrownBy(() -> message(site, "among")).hasRootCauseMessage("no text for Among");
            assertThatThrownBy(() -> message(site, "alone")).hasRootCauseMessage("no text for Alone");
            assertThat(site.context().getBean(RefusesMisses.class).missed).containsExactly("Among", "Alone");
        }
    }
}
