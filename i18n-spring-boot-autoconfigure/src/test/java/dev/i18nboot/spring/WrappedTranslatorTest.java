package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.CategorySource;
import dev.i18nboot.DomainTranslator;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.core.Gettext;
import dev.i18nboot.core.LocaleFormatter;
import dev.i18nboot.core.MessageFiles;
import dev.i18nboot.core.TranslatorBuilder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.support.GenericApplicationContext;

class WrappedTranslatorTest {
    @TempDir
    Path folder;

    enum Wrapping {
        JDK_PROXY,
        CLASS_PROXY,
        POST_PROCESSED_DECORATOR,
        DECORATOR_BEAN
    }

    /** Written against the interface's abstract methods alone. */
    record Decorator(TranslatorInterface inner, List<String> calls) implements TranslatorInterface {
        @Override
        public String translate(String id, Map<String, ?> parameters, String category, Locale locale) {
            calls.add(id);
            return inner.translate(id, parameters, category, locale);
        }

        @Override
        public TranslatorInterface withCategory(String category) {
            return inner.withCategory(category);
        }

        @Override
        public TranslatorInterface withLocale(Locale locale) {
            return inner.withLocale(locale);
        }

        @Override
        public TranslatorInterface withContext(String context) {
            return inner.withContext(context);
        }

        @Override
        public DomainTranslator domain(String category, Locale locale) {
            return inner.domain(category, locale);
        }
    }

    private final List<String> calls = new CopyOnWriteArrayList<>();
    private final List<String> missed = new CopyOnWriteArrayList<>();

    private TestApplication app() {
        return new TestApplication(folder)
                .file("messages/de/app.json", "{\"Hello\": \"Hallo\", \"Save\": \"Sichern\"}")
                .file("messages/en/app.json", "{\"only.source\": \"Source\"}")
                .file("messages.properties", "in.bundle=Bundle");
    }

    private ApplicationContextRunner runner(Wrapping wrapping) {
        return app().runner()
                .withPropertyValues("i18n.currency=CHF", "i18n.language=de-DE")
                .withInitializer(context -> {
                    context.addApplicationListener(event -> {
                        if (event instanceof MissingTranslationEvent miss
                                && missed.add(miss.getId())
                                && miss.getId().equals("supplied")) {
                            miss.setTranslatedMessage("geliefert");
                        }
                    });
                    if (wrapping == Wrapping.DECORATOR_BEAN) {
                        ((GenericApplicationContext) context)
                                .registerBean(
                                        TranslatorInterface.class,
                                        () -> new Decorator(
                                                context.getBean(Catalogs.class).translator(), calls));
                    } else {
                        context.getBeanFactory().addBeanPostProcessor(new BeanPostProcessor() {
                            @Override
                            public Object postProcessAfterInitialization(Object bean, String name) {
                                return wrap(bean, wrapping);
                            }
                        });
                    }
                });
    }

    private Object wrap(Object bean, Wrapping wrapping) {
        if (wrapping == Wrapping.POST_PROCESSED_DECORATOR) {
            return bean instanceof TranslatorInterface translator ? new Decorator(translator, calls) : bean;
        }
        if (!(bean instanceof TranslatorInterface || bean instanceof Catalogs)) {
            return bean;
        }
        ProxyFactory proxy = new ProxyFactory(bean);
        proxy.setProxyTargetClass(wrapping == Wrapping.CLASS_PROXY);
        proxy.addAdvice((org.aopalliance.intercept.MethodInterceptor) call -> {
            if (call.getMethod().getName().equals("translate")) {
                calls.add((String) call.getArguments()[0]);
            }
            return call.proceed();
        });
        return proxy.getProxy();
    }

    @ParameterizedTest
    @EnumSource
    void gettextTheFormatterAndReloadingWork(Wrapping wrapping) {
        runner(wrapping).run(context -> {
            assertThat(context.getBean(Gettext.class).gettext("Hello")).isEqualTo("Hallo");
            assertThat(context.getBean(LocaleFormatter.class).currency(1234.5)).isEqualTo("1.234,50\u00a0CHF");
            new TestApplication(folder).file("messages/de/app.json", "{\"Hello\": \"Servus\"}");
            assertThat(context.getBean(CatalogReloader.class).reload()).isTrue();
            assertThat(context.getMessage("Hello", null, Locale.GERMAN)).isEqualTo("Servus");
        });
    }

    @ParameterizedTest
    @EnumSource
    void theMessageSourceGoesThroughItAndKeepsItsOrderAndEvents(Wrapping wrapping) {
        runner(wrapping).run(context -> {
            assertThat(Stream.of("Hello", "in.bundle", "only.source", "supplied", "app::new")
                            .map(code -> context.getMessage(code, null, Locale.GERMAN)))
                    .containsExactly("Hallo", "Bundle", "Source", "geliefert", "new");
            assertThat(context.getMessage("Save", null, Locale.US)).isEqualTo("Save");
            assertThat(context.getMessage("only.source", null, "default", Locale.GERMAN))
                    .isEqualTo("Source");
            assertThatThrownBy(() -> context.getMessage("absent", null, Locale.GERMAN))
                    .isInstanceOf(org.springframework.context.NoSuchMessageException.class);
            assertThat(missed).containsExactly("only.source", "supplied", "new", "absent");
            assertThat(calls).contains("Hello", "only.source", "Save");
        });
    }

    @Test
    void aTranslatorThatTheApplicationBuildsIsReloadedWithoutTheSettingsFilesBeingRead() {
        TestApplication app = app().file("messages/fr/app.json", "{broken").file("own/de/app.json", "{\"a\": \"1\"}");
        app.runner()
                .withBean(
                        TranslatorInterface.class,
                        () -> new TranslatorBuilder()
                                .addCategorySource(CategorySource.of(
                                        "*",
                                        MessageFiles.at("file:" + app.root.resolve("own"))
                                                .open()))
                                .build())
                .run(context -> {
                    app.file("own/de/app.json", "{\"a\": \"22\"}");
                    context.getBean(CatalogReloader.class).reload();
                    assertThat(context.getMessage("a", null, Locale.GERMAN)).isEqualTo("22");
                });
    }

    @Test
    void catalogsOfTheApplicationsOwnGiveTheTranslator() {
        CatalogStore store = () -> List.of(Catalog.of("app", Locale.GERMAN, "here", Map.of("Hello", "Moin")));
        app().runner()
                .withBean(
                        Catalogs.class,
                        () -> new TranslatorBuilder()
                                .addCategorySource(CategorySource.of("*", store))
                                .buildCatalogs())
                .run(context -> assertThat(context.getMessage("Hello", null, Locale.GERMAN))
                        .isEqualTo("Moin"));
    }

    @ParameterizedTest
    @EnumSource
    void aBrokenTextGivesWayToTheBundlesAndToTheDefault(Wrapping wrapping) {
        ApplicationContextRunner runner = runner(wrapping);
        new TestApplication(folder)
                .file("messages/de/app.json", "{\"in.bundle\": \"{0\", \"only.source\": \"{0\", \"alone\": \"{0\"}");

        runner.run(context -> {
            assertThat(Stream.of("in.bundle", "only.source", "alone")
                            .map(code -> context.getMessage(code, null, "default", Locale.GERMAN)))
                    .containsExactly("Bundle", "Source", "default");
            assertThat(context.getMessage("in.bundle", null, Locale.GERMAN)).isEqualTo("Bundle");
            assertThat(missed).isEmpty();
        });
    }

    @ParameterizedTest
    @org.junit.jupiter.params.provider.ValueSource(booleans = {true, false})
    void aDecoratorAroundATranslatorThatTheApplicationBuildsKeepsItsCurrencyAndReload(boolean asABean) {
        TestApplication app = app().file("own/de/app.json", "{\"a\": \"1\"}");
        app.runner()
                .withBean(
                        "mine",
                        TranslatorInterface.class,
                        () -> new TranslatorBuilder()
                                .addCategorySource(CategorySource.of(
                                        "*",
                                        MessageFiles.at("file:" + app.root.resolve("own"))
                                                .open()))
                                .currency(java.util.Currency.getInstance("CHF"))
                                .build())
                .withUserConfiguration(asABean ? AsPrimary.class : ByPostProcessor.class)
                .run(context -> {
                    app.file("own/de/app.json", "{\"a\": \"22\"}");
                    context.getBean(CatalogReloader.class).reload();

                    assertThat(context.getBean(TranslatorInterface.class)).isInstanceOf(Decorator.class);
                    assertThat(context.getMessage("a", null, Locale.GERMAN)).isEqualTo("22");
                    assertThat(context.getBean(LocaleFormatter.class).currency(1))
                            .contains("CHF");
                });
    }

    static class AsPrimary {
        @org.springframework.context.annotation.Bean
        @org.springframework.context.annotation.Primary
        TranslatorInterface decorated(TranslatorInterface mine) {
            return new Decorator(mine, new CopyOnWriteArrayList<>());
        }
    }

    static class ByPostProcessor implements BeanPostProcessor {
        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            return bean instanceof TranslatorInterface translator
                    ? new Decorator(translator, new CopyOnWriteArrayList<>())
                    : bean;
        }
    }

    @Test
    void aMockAnswersForAnyCategoryBeforeTheDefault() {
        TranslatorInterface mock =
                org.mockito.Mockito.mock(TranslatorInterface.class, org.mockito.Answers.RETURNS_MOCKS);
        org.mockito.Mockito.when(mock.translate("Open", Map.of(), "shop", Locale.GERMAN))
                .thenReturn("Auf");

        app().runner()
                .withBean(TranslatorInterface.class, () -> mock)
                .withPropertyValues("i18n.currency=CHF")
                .run(context -> {
                    assertThat(context.getMessage("shop::Open", null, "default", Locale.GERMAN))
                            .isEqualTo("Auf");
                    assertThat(context.getBean(LocaleFormatter.class).currency(1))
                            .contains("CHF");
                });
    }
}
