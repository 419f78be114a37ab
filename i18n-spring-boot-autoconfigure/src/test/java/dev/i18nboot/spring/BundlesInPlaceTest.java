package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.MessageWriterInterface;
import dev.i18nboot.catalog.Catalogs;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.aopalliance.intercept.MethodInterceptor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.autoproxy.DefaultAdvisorAutoProxyCreator;
import org.springframework.aop.support.NameMatchMethodPointcutAdvisor;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.core.env.Environment;

/** What Spring's bundles get from the starter where they lie. */
class BundlesInPlaceTest {
    @TempDir
    Path folder;

    private TestApplication app() {
        return new TestApplication(folder)
                .file("messages.properties", "hi=Hello, {0}\nbye=Bye\ndays={0,choice,1#one day|1<{0} days}")
                .file("messages_en.properties", "")
                .file("messages_de.properties", "# German\nhi=Hallo, {0}");
    }

    @Test
    void settingsThatTheApplicationChangesLaterCount() {
        app().file("more.properties", "bye=Farewell\nnew=New").runner().run(context -> {
            ResourceBundleMessageSource source = (ResourceBundleMessageSource) context.getBean("messageSource");
            assertThat(source.getMessage("new", null, "none", Locale.GERMAN)).isEqualTo("none");
            assertThat(source.getMessage("bye", null, Locale.GERMAN)).isEqualTo("Bye");
            source.addBasenames("more");
            assertThat(source.getMessage("new", null, Locale.GERMAN)).isEqualTo("New");
            source.getBasenameSet().remove("messages");
            assertThat(source.getMessage("bye", null, Locale.GERMAN)).isEqualTo("Farewell");
        });
    }

    @Test
    void aChangedFileIsReadAgainUnderACacheDuration() {
        TestApplication app = app();
        app.runner().withPropertyValues("spring.messages.cache-duration=0").run(context -> {
            assertThat(context.getMessage("hi", new Object[] {"Ann"}, Locale.GERMAN))
                    .isEqualTo("Hallo, Ann");
            Path file =
                    app.file("messages_de.properties", "hi=Servus, {0}").root.resolve("messages_de.properties");
            Files.setLastModifiedTime(file, FileTime.from(Instant.now().plusSeconds(60)));
            assertThat(context.getMessage("hi", new Object[] {"Ann"}, Locale.GERMAN))
                    .isEqualTo("Servus, Ann");
        });
    }

    @Test
    void anOwnSourceAndASwitchedOffBridgeKeepSpringsClass() {
        app().runner()
                .withBean("messageSource", ResourceBundleMessageSource.class)
                .run(context -> assertThat(context.getBean("messageSource"))
                        .isExactlyInstanceOf(ResourceBundleMessageSource.class));
        app().runner()
                .withPropertyValues("i18n.message-source.enabled=false")
                .run(context -> assertThat(context.getBean("messageSource"))
                        .isExactlyInstanceOf(ResourceBundleMessageSource.class));
    }

    static class Nothing {}

    @Test
    void theEndpointShowsTheirCoverageFilesAndMisses() {
        try (Site site = app().serve(Nothing.class, "management.endpoints.web.exposure.include=i18n")) {
            for (Locale locale : List.of(Locale.GERMAN, Locale.GERMAN, Locale.UK)) {
                assertThat(site.context().getMessage("bye", null, locale)).isEqualTo("Bye");
                site.context().getMessage("hi", null, locale);
            }
            assertThat(site.get("/actuator/i18n/explain?category=app&id=bye&locale=de-AT")
                            .body())
                    .contains(
                            "\"layer\":\"classpath:messages_de.properties\",\"line\":0,\"result\":\"no text\"",
                            "\"winner\":{\"language\":\"en-US\",\"layer\":\"classpath:messages.properties\",\"line\":2");
            assertThat(site.get("/actuator/i18n").body())
                    .contains(
                            "\"de\":{\"translated\":1,\"total\":3}",
                            "\"en\":{\"translated\":3,\"total\":3}",
                            "\"misses\":[{\"category\":\"app\",\"id\":\"bye\",\"language\":\"de\",\"count\":2}]");
        }
    }

    @Test
    void aFileThatSpringCannotReadCountsAsEmpty() {
        app().file("messages_de.properties", "hi=Hallo\npath=C:\\users")
                .runner()
                .withPropertyValues("i18n.languages=en,de")
                .run(context -> {
                    assertThat(context.getMessage("hi", null, Locale.GERMAN)).isEqualTo("Hello, {0}");
                    assertThat(context.getBean(Catalogs.class).coverage(Locale.GERMAN))
                            .isEqualTo(new Catalogs.Coverage(0, 3));
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anAspectOnTheMessageSourceRunsAsOftenAsWithoutTheStarter(boolean byClass) {
        Function<ApplicationContextRunner, String> answer = runner -> {
            AtomicReference<String> text = new AtomicReference<>();
            runner.withPropertyValues("spring.aop.proxy-target-class=" + byClass, "i18n.languages=en,de")
                    .withUserConfiguration(Brackets.class)
                    .run(context -> text.set(context.getMessage("bye", null, Locale.GERMAN)));
            return text.get();
        };
        assertThat(answer.apply(app().runner()))
                .isEqualTo(answer.apply(app().withoutStarter()))
                .contains("Bye");
    }

    static class Brackets {
        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static Advisor brackets() {
            NameMatchMethodPointcutAdvisor advisor =
                    new NameMatchMethodPointcutAdvisor((MethodInterceptor) call -> "<" + call.proceed() + ">");
            advisor.setMappedName("getMessage");
            advisor.setClassFilter(MessageSource.class::isAssignableFrom);
            return advisor;
        }

        @Bean
        @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
        static DefaultAdvisorAutoProxyCreator proxies(Environment environment) {
            DefaultAdvisorAutoProxyCreator creator = new DefaultAdvisorAutoProxyCreator();
            creator.setProxyTargetClass(
                    environment.getRequiredProperty("spring.aop.proxy-target-class", Boolean.class));
            return creator;
        }
    }

    @Test
    void aKeyInBothABundleAndACatalogCountsOnce() {
        app().file("messages/de/app.json", "{\"bye\": \"Tschüs\", \"new\": \"Neu\"}")
                .runner()
                .run(context -> assertThat(context.getBean(Catalogs.class).coverage(Locale.GERMAN))
                        .isEqualTo(new Catalogs.Coverage(3, 4)));
    }

    @Test
    void aBaseFileInAnotherLanguageIsNoMissThere() {
        app().file("messages.properties", "a=Speichern\nb=Löschen")
                .file("messages_en.properties", "a=Save")
                .file("messages_de.properties", "")
                .runner()
                .withPropertyValues("i18n.languages=de,en")
                .run(context -> {
                    assertThat(context.getBean(Catalogs.class)
                                    .coverage(Locale.GERMAN)
                                    .translated())
                            .isEqualTo(2);
                    assertThat(context.getBean(Catalogs.class)
                                    .coverage(Locale.ENGLISH)
                                    .translated())
                            .isOne();
                });
    }

    @Test
    void pseudoLocalesDisguiseTheirTextsButNotTheArguments() {
        app().runner().withPropertyValues("i18n.pseudo-locales=true").run(context -> {
            Locale pseudo = Locale.forLanguageTag("en-XA");
            assertThat(context.getMessage("hi", new Object[] {"Ann"}, pseudo)).startsWith("[Ĥéļļö, Ann ~");
            assertThat(context.getMessage("days", new Object[] {3}, "default", pseudo))
                    .startsWith("[3 ðáýš ~");
            assertThat(context.getMessage("bye", null, Locale.forLanguageTag("ar-XB")))
                    .contains("Bye")
                    .hasSize(7);
            assertThat(context.getMessage("bye", null, Locale.US)).isEqualTo("Bye");
        });
    }

    @Test
    void aDatabaseOverrideIsCheckedAgainstTheBundlesPlaceholders() {
        try (Site site = app().serve(Nothing.class, "i18n.translations.*.store=jdbc")) {
            MessageWriterInterface database = site.context().getBean(MessageWriterInterface.class);
            for (Locale locale : List.of(Locale.GERMAN, Locale.ENGLISH)) {
                assertThatThrownBy(() -> database.write("app", locale, Map.of("hi", "Hi, {name}")))
                        .hasMessageContaining("The source has no {name}");
                database.write("app", locale, Map.of("hi", "Moin, {0}"));
                assertThat(site.context().getMessage("hi", new Object[] {"Ann"}, locale))
                        .isEqualTo("Moin, Ann");
            }
        }
    }

    @Test
    void formatterSpringGivesACatalogTheirSyntax() {
        new TestApplication(folder)
                .file("messages/de/app.json", "{\"a\": \"It''s {0}\"}")
                .runner()
                .withPropertyValues("i18n.translations.*.formatter=spring")
                .run(context -> {
                    assertThat(context.getMessage("a", new Object[] {1234}, Locale.GERMAN))
                            .isEqualTo("It's 1.234");
                    assertThat(context.getMessage("a", null, Locale.GERMAN)).isEqualTo("It''s {0}");
                });
    }
}
