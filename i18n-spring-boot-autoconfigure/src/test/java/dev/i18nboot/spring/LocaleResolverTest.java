package dev.i18nboot.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.TranslatorInterface;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Import;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.LocaleContextResolver;
import org.springframework.web.servlet.LocaleResolver;
import org.springframework.web.servlet.config.annotation.EnableWebMvc;
import org.springframework.web.servlet.i18n.FixedLocaleResolver;
import org.springframework.web.servlet.support.RequestContextUtils;

class LocaleResolverTest {

    @TempDir
    static Path folder;

    private static TestApplication app;
    private static Site site;

    @BeforeAll
    static void start() {
        app = new TestApplication(folder)
                .file("messages/de/app.json", "{\"Hi\": \"Hallo\"}")
                .file("messages/pt-BR/app.json", "{}")
                .file("messages/zh-TW/app.json", "{}")
                .file("messages/ru/app.json", "{}")
                .file("static/site.css", "p {}")
                .file("templates/error.html", "<p th:text=\"#{Hi}\"></p>");
        site = app.serve(Pages.class);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @RestController
    static class Pages {
        @RequestMapping({"/", "/texts.js"})
        String locale(Locale locale, InputStream body) throws IOException {
            return locale.toLanguageTag() + new String(body.readAllBytes(), UTF_8);
        }

        @GetMapping("/set")
        String set(
                @RequestParam(required = false) Locale to, HttpServletRequest request, HttpServletResponse response) {
            ((LocaleContextResolver) RequestContextUtils.getLocaleResolver(request))
                    .setLocaleContext(
                            request,
                            response,
                            to == null
                                    ? null
                                    : new SimpleTimeZoneAwareLocaleContext(to, TimeZone.getTimeZone("Asia/Tokyo")));
            return LocaleContextHolder.getLocale().toLanguageTag();
        }

        @GetMapping("/hour")
        String hour(HttpServletRequest request) {
            return RequestContextUtils.findWebApplicationContext(request)
                    .getBean(TranslatorInterface.class)
                    .t("app", "{0,time,HH}", Instant.EPOCH);
        }

        @GetMapping("/boom")
        String boom() {
            throw new IllegalStateException("on purpose");
        }

        @Bean
        FilterRegistrationBean<jakarta.servlet.Filter> atSecuritysOrder(TranslatorInterface translator) {
            FilterRegistrationBean<jakarta.servlet.Filter> filter = new FilterRegistrationBean<>(
                    (request, response, chain) -> response.getWriter().write(translator.translate("Hi")));
            filter.setOrder(-100);
            filter.addUrlPatterns("/guarded");
            return filter;
        }
    }

    @ParameterizedTest(name = "?{0}, cookie {1}, header {2} gives {3}")
    @CsvSource(
            delimiter = '|',
            value = {
                "lang=ru | de | pt | ru", "x=1 | de | ru | de", "lang=fr | fr | fr, ru;q=0.4, de-AT;q=0.5 | de-AT",
                        "lang=pt_br | x | x | pt-BR",
                "lang=%0d%0aX:1 | <b> | ;;,=,de;q=x, de;q=2, ru;q=0.1 | ru", "x | x | de;q=0, * | en-US",
                        "x | x | pt | pt-BR", "x | x | zh-HK | zh-HK",
                "x | x | zh-CN | en-US", "x | x | en-GB | en-GB", "lang=de-QQ-abcde-u-nu-arab | x | x | de",
                        "x | de/No/Zone | x | de"
            })
    void theFirstOfferedLanguageWins(String query, String cookie, String header, String expected) {
        HttpResponse<String> response = site.get("/?" + query, "Cookie", "lang=" + cookie, "Accept-Language", header);
        assertThat(response.body()).isEqualTo(expected);
        assertThat(response.headers().allValues("Content-Language")).containsExactly(expected);
        assertThat(response.headers().allValues("Vary")).containsExactly("Accept-Language", "Cookie");
    }

    @Test
    void onlyTheFirst32RangesCount() {
        assertThat(site.get("/", "Accept-Language", "fr,".repeat(31) + "de").body())
                .isEqualTo("de");
        assertThat(site.get("/", "Accept-Language", "fr,".repeat(32) + "de").body())
                .isEqualTo("en-US");
    }

    @Test
    void onlyAnOfferedChoiceIsRemembered() {
        assertThat(site.get("/?lang=de-AT").headers().allValues("Set-Cookie"))
                .singleElement()
                .asString()
                .contains("lang=de-AT;", "HttpOnly", "SameSite=Lax", "Path=/");
        assertThat(site.get("/?lang=fr", "Accept-Language", "de").headers().allValues("Set-Cookie"))
                .isEmpty();
    }

    @Test
    void aFormsBodyIsLeftForTheController() {
        assertThat(site.send("POST", "/?lang=de", "lang=ru", "Content-Type", "application/x-www-form-urlencoded")
                        .body())
                .isEqualTo("delang=ru");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/guarded", "/absent", "/boom"})
    void filtersAndErrorPagesHaveTheLanguage(String path) {
        HttpResponse<String> response = site.get(path + "?lang=de", "Accept", "text/html", "Accept-Language", "ru");
        assertThat(response.body()).contains("Hallo");
        assertThat(response.headers().allValues("Content-Language")).containsExactly("de");
        assertThat(response.headers().allValues("Set-Cookie")).hasSize(1);
    }

    @Test
    void assetsVaryOnlyIfTheyUseTheLanguage() {
        assertThat(site.get("/site.css").headers().allValues("Vary")).doesNotContain("Cookie");
        assertThat(site.get("/texts.js").headers().allValues("Vary")).contains("Cookie");
    }

    @Test
    void setLocaleHoldsAtOnceAndKeepsTheZone() {
        HttpResponse<String> response = site.get("/set?to=ru");
        assertThat(response.body()).isEqualTo("ru");
        assertThat(site.get("/hour", "Cookie", cookie(response)).body()).isEqualTo("09");
        assertThat(site.get("/set", "Cookie", cookie(response))
                        .headers()
                        .firstValue("Set-Cookie")
                        .orElseThrow())
                .contains("Max-Age=0");
    }

    private static String cookie(HttpResponse<String> response) {
        return response.headers().firstValue("Set-Cookie").orElseThrow().split(";", -1)[0];
    }

    @Configuration
    @EnableWebMvc
    @Import(Pages.class)
    static class OwnMvc {}

    @Test
    void theSessionCanHoldTheChoiceAlsoUnderEnableWebMvc() {
        try (Site own =
                app.serve(OwnMvc.class, "i18n.locale.remember=session", "i18n.languages=en,de", "i18n.language=de")) {
            String session = cookie(own.get("/?lang=en"));
            assertThat(session).startsWith("JSESSIONID");
            assertThat(own.get("/", "Cookie", session).body()).isEqualTo("en");
            assertThat(own.get("/?lang=ru").body()).isEqualTo("de");
        }
    }

    @Import(Pages.class)
    static class OwnResolver {
        @Bean
        LocaleResolver localeResolver() {
            return new FixedLocaleResolver(Locale.ITALIAN);
        }
    }

    @Test
    void backsOff(@TempDir Path empty) {
        assertUntouched(app.serve(OwnResolver.class), "it");
        assertUntouched(app.serve(Pages.class, "spring.web.locale=ko", "spring.web.locale-resolver=fixed"), "ko");
        assertUntouched(
                new TestApplication(empty)
                        .file("messages_de.properties", "")
                        .jar("messages/de/app.json", "{}")
                        .serve(Pages.class),
                "fr");
    }

    private static void assertUntouched(Site other, String expected) {
        try (other) {
            HttpResponse<String> response = other.get("/?lang=de", "Accept-Language", "fr");
            assertThat(response.body()).isEqualTo(expected);
            assertThat(response.headers().map()).doesNotContainKeys("vary", "set-cookie", "content-language");
        }
    }
}
