package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.core.LocaleFormatter;
import dev.i18nboot.spring.autoconfigure.I18nAutoConfiguration;
import dev.i18nboot.spring.internal.messagesource.FastBundles;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration;
import org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Fallback;
import org.springframework.context.annotation.Import;
import org.springframework.context.event.EventListener;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.task.AsyncTaskExecutor;
import org.springframework.core.task.TaskDecorator;
import org.springframework.http.HttpStatus;
import org.springframework.scheduling.annotation.EnableScheduling;
import org.springframework.scheduling.concurrent.ThreadPoolTaskScheduler;
import org.springframework.stereotype.Controller;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.servlet.HandlerInterceptor;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

/** An application that uses nothing of the starter is the same with it and without it. CI runs this on both Boot lines. */
class GuestTest {

    record Signup(
            @Size(min = 2) String name,
            @NotBlank(message = "{required} {0}") String mail,
            Integer age) {}

    @Controller
    @EnableScheduling
    static class Shop {
        @GetMapping("/page")
        String page() {
            return "page";
        }

        @GetMapping("/refuse")
        void refuse() {
            throw new ResponseStatusException(HttpStatus.FORBIDDEN, "fe80::1 isn't allowed");
        }

        @GetMapping("/form")
        String form(@Valid @ModelAttribute("signup") Signup signup, BindingResult result) {
            return "form";
        }

        @PostMapping("/json")
        @ResponseBody
        Signup json(@Valid @RequestBody Signup signup) {
            return signup;
        }

        @Bean
        static String i18nProperties() {
            return "the application's own";
        }

        @Bean
        static HandlerInterceptor audit() {
            return new HandlerInterceptor() {};
        }
    }

    /** Callbacks of the container, which no application looks up. */
    private static final Set<Class<?>> PLUMBING = Set.of(
            Object.class,
            Record.class,
            BeanPostProcessor.class,
            PriorityOrdered.class,
            SmartInitializingSingleton.class);

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void anUnusedStarterChangesNoBeanResponseOrHeader(boolean withBundles, @TempDir Path folder) {
        TestApplication app = new TestApplication(folder)
                .file("templates/page.html", "[[#{hello}]] [[#{Order::place}]] [[${#locale}]]")
                .file("templates/de/page.html", "not a translation")
                .file("templates/form.html", "<p th:object='${signup}'>[[${#lists.sort(#fields.allErrors())}]]</p>")
                .file("messages/orders/first.json", "[1]")
                .file("messages/in/order.json", "{\"id\": 17}")
                .file("static/a.css", "a {}");
        if (withBundles) {
            app.file("messages.properties", "hello=Hello\nrequired=needed:")
                    .file("messages_de.properties", "hello=Hallo");
        }
        String[] settings = {
            "i18n.locale=de_DE",
            "i18n.languages=English,German",
            "i18n.translations.folder=texts",
            "spring.mvc.problemdetails.enabled=true",
            "management.endpoints.web.exposure.include=*",
            "spring.autoconfigure.exclude="
        };
        try (Site with = app.serve(Shop.class, settings);
                Site without = app.serve(Shop.class, excluding(settings))) {
            assertThat(without.context().containsBean("i18nTranslator")).isFalse();
            assertThat(answers(with)).isEqualTo(answers(without));
            assertThat(beansByType(with)).isEqualTo(beansByType(without));
            assertThat(with.context().getBeanFactory().containsSingleton("i18nTranslator"))
                    .isFalse();
        }
    }

    private static String[] excluding(String[] settings) {
        String[] changed = settings.clone();
        changed[changed.length - 1] += I18nAutoConfiguration.class.getName();
        return changed;
    }

    private static List<String> answers(Site site) {
        List<HttpResponse<String>> responses = new ArrayList<>();
        for (String path : List.of(
                "/page",
                "/page?lang=fr",
                "/de/page",
                "/refuse",
                "/form?name=a",
                "/form?age=x",
                "/a.css",
                "/actuator")) {
            responses.add(site.get(path, "Accept-Language", "de"));
        }
        responses.add(site.send("POST", "/json", "{\"name\": \"a\"}", "Content-Type", "application/json"));
        responses.add(site.send("POST", "/json", "{\"mail\": \"a\"}", "Content-Type", "application/json"));
        return responses.stream()
                .map(response -> {
                    Map<String, List<String>> headers =
                            new TreeMap<>(response.headers().map());
                    headers.keySet().removeAll(Set.of("date", "content-length"));
                    return response.statusCode() + " " + headers
                            + response.body().replaceAll(":\\d{4,5}/", "/");
                })
                .toList();
    }

    /** For each type that is not the starter's own, the beans that have it and their classes. */
    private static Map<String, Set<String>> beansByType(Site site) {
        ConfigurableListableBeanFactory beans = site.context().getBeanFactory();
        Map<String, Set<String>> byType = new TreeMap<>();
        beans.getBeanNamesIterator().forEachRemaining(name -> {
            // The quicker bundles are a subclass of Boot's.
            Class<?> own =
                    beans.getType(name) == FastBundles.class ? FastBundles.class.getSuperclass() : beans.getType(name);
            Set<Class<?>> types = new HashSet<>(ClassUtils.getAllInterfacesForClassAsSet(own));
            for (Class<?> type = own; type != null; type = type.getSuperclass()) {
                types.add(type);
            }
            types.stream()
                    .filter(type ->
                            !PLUMBING.contains(type) && !type.getName().matches("dev\\.i18nboot\\..*|.*\\$\\$Lambda.*"))
                    .forEach(type -> byType.computeIfAbsent(type.getName(), key -> new TreeSet<>())
                            .add(name + " " + own.getName().replaceAll("\\$\\$Lambda.*", "")));
        });
        return byType;
    }

    @Test
    void anIdleStarterStillServesItsExpressionsInTemplates(@TempDir Path folder) {
        try (Site site = new TestApplication(folder)
                .file("messages.properties", "hello=Hello {0}")
                .file(
                        "templates/page.html",
                        "[[${#i18n.msg('hello', 'Ann')}]] [[${#i18n.msg('Bye {0}', 'Ann')}]] [[${#i18n.dir()}]]")
                .serve(Shop.class)) {
            assertThat(site.get("/page", "Accept-Language", "ar").body()).isEqualTo("Hello Ann Bye Ann rtl");
        }
    }

    @AutoConfiguration(afterName = "dev.i18nboot.spring.autoconfigure.I18nAutoConfiguration")
    static class Tracing {
        static final ThreadLocal<String> TRACE = new ThreadLocal<>();

        @Bean
        @ConditionalOnMissingBean
        TaskDecorator tracing() {
            return task -> {
                String trace = TRACE.get();
                return () -> {
                    TRACE.set(trace);
                    task.run();
                };
            };
        }
    }

    private static ApplicationContextRunner used(Path folder) {
        return new TestApplication(folder)
                .file("messages/de/app.json", "{\"Hi\": \"Hallo\"}")
                .runner()
                .withConfiguration(AutoConfigurations.of(
                        TaskExecutionAutoConfiguration.class, TaskSchedulingAutoConfiguration.class));
    }

    @Test
    void anotherLibrarysDecoratorWorksBesideOurs(@TempDir Path folder) {
        used(folder).withConfiguration(AutoConfigurations.of(Tracing.class)).run(context -> {
            Tracing.TRACE.set("trace");
            LocaleContextHolder.setLocale(Locale.GERMAN);
            try {
                assertThat(context.getBean("applicationTaskExecutor", AsyncTaskExecutor.class)
                                .submit(() -> Tracing.TRACE.get() + " " + LocaleContextHolder.getLocale())
                                .get())
                        .isEqualTo("trace de");
            } finally {
                Tracing.TRACE.remove();
                LocaleContextHolder.resetLocaleContext();
            }
            assertThat(context.getBean(TaskDecorator.class)).isSameAs(context.getBean("tracing"));
            assertThat(context.getBean("i18nTaskDecorator")).isInstanceOf(TaskDecorator.class);
        });
    }

    @Test
    void theSchedulerStillDropsCancelledTasks(@TempDir Path folder) {
        used(folder).withUserConfiguration(Shop.class).run(context -> {
            assertThat(context.getBean(TaskDecorator.class)).isSameAs(context.getBean("i18nTaskDecorator"));
            ThreadPoolTaskScheduler scheduler = context.getBean(ThreadPoolTaskScheduler.class);
            scheduler.setRemoveOnCancelPolicy(true);
            scheduler.schedule(() -> {}, Instant.now().plusSeconds(3600)).cancel(false);
            assertThat(scheduler.getScheduledThreadPoolExecutor().getQueue()).isEmpty();
        });
    }

    @Import(Shop.class)
    static class WithMail {
        @Bean
        @Fallback
        org.thymeleaf.TemplateEngine mailEngine() {
            return new org.thymeleaf.TemplateEngine();
        }
    }

    @Test
    void aUsedStarterKeepsLookUpsCastsStringTemplatesAndDefaults(@TempDir Path folder) {
        try (Site site = new TestApplication(folder)
                .file("messages/de/app.json", "{\"Hi\": \"Hallo\"}")
                .file("templates/page.html", "original")
                .file("templates/de/page.html", "übersetzt")
                .serve(
                        WithMail.class,
                        "spring.mvc.problemdetails.enabled=true",
                        "i18n.locale=de_DE",
                        "i18n.locale.parameter=hl",
                        "i18n.bundles=x")) {
            ApplicationContext context = site.context();
            assertThat(site.get("/page?hl=de").body()).isEqualTo("übersetzt");
            assertThat(site.get("/refuse").body()).contains("fe80::1 isn't allowed");
            assertThat(context.getBean(HandlerInterceptor.class)).isSameAs(context.getBean("audit"));
            assertThat(context.getBean(ThymeleafViewResolver.class).getTemplateEngine())
                    .isSameAs(context.getBean("templateEngine"));
            assertThat(context.getBean("mailEngine", org.thymeleaf.TemplateEngine.class)
                            .getTemplateResolvers())
                    .isEmpty();
            assertThat(context.getMessage("Order::place", null, "default", Locale.US))
                    .isEqualTo("default");
            assertThat(context.getMessage("app::Bye", null, "default", Locale.US))
                    .isEqualTo("Bye");
        }
    }

    static class Injecting {
        @Autowired
        ObjectProvider<LocaleFormatter> formatter;
    }

    static class Listening {
        @EventListener(MissingTranslationEvent.class)
        void missed() {}
    }

    record Decorating(TaskDecorator decorator) {}

    static class ByResource {
        @jakarta.annotation.Resource
        TaskDecorator decorator;
    }

    static class OwnDecoration {
        @org.springframework.beans.factory.annotation.Autowired(required = false)
        TaskDecorator ifAny;

        @Bean
        Decorating pool() {
            return new Decorating(task -> task);
        }
    }

    @Test
    void whatOnlyLooksLikeUseIsNone(@TempDir Path folder) {
        new TestApplication(folder)
                .runner()
                .withUserConfiguration(OwnDecoration.class)
                .withPropertyValues("i18n.languages[0].code=en")
                .run(context -> assertThat(context).hasNotFailed().doesNotHaveBean("i18nTaskDecorator"));
    }

    @Test
    void theApplicationMayHaveTheTranslatorsNameForSomethingElse(@TempDir Path folder) {
        used(folder)
                .withBean("i18nTranslator", String.class, () -> "own")
                .run(context -> assertThat(context.getMessage("Hi", null, Locale.GERMAN))
                        .isEqualTo("Hallo"));
    }

    @Test
    void aBeanOrASettingShowsUseWithoutACatalog(@TempDir Path folder) {
        ApplicationContextRunner runner = new TestApplication(folder).runner();
        for (ApplicationContextRunner used : List.of(
                runner.withBean(Injecting.class),
                runner.withBean(Listening.class),
                runner.withBean(Decorating.class),
                runner.withBean(ByResource.class),
                runner.withPropertyValues("i18n.enabled=true"),
                runner.withPropertyValues("i18n.languages[0]=de"))) {
            used.run(context ->
                    assertThat(context.getMessage("mail::Hi", null, Locale.US)).isEqualTo("Hi"));
        }
        runner.run(context -> assertThat(context).doesNotHaveBean("i18nTaskDecorator"));
    }
}
