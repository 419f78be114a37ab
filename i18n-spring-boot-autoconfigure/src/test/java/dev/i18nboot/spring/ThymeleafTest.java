package dev.i18nboot.spring;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.thymeleaf.dialect.IDialect;

class ThymeleafTest {

    @TempDir
    static Path folder;

    private static Site site;

    @BeforeAll
    static void start() {
        site = new TestApplication(folder)
                .file(
                        "messages/de/app.json",
                        "{\"Save\": \"Sichern\", \"Hello, {0}\": \"Hallo, {0}\", \"cats\": \"{n, plural, one{# Katze} other{# Katzen}}\"}")
                .file("messages/de/app/error.json", "{\"gone\": \"Weg\"}")
                .file("messages/ar/app.json", "{}")
                .file("messages/en/app.json", "{}")
                .file("messages.properties", "old=bundle")
                .file(
                        "templates/languages.html",
                        "[(${#i18n.lang()})] [(${#i18n.dir()})] "
                                + "<a th:each=\"l : ${#i18n.languages()}\" th:href=\"${l.url}\" th:text=\"${l.name + (l.current ? '*' : '')}\"></a>")
                .serve(Pages.class);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @Controller
    static class Pages {
        @GetMapping("/languages")
        void languages() {}
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "#{Save} | Sichern",
                "#{app/error::gone} | Weg",
                "#{old} | bundle",
                "#{absent} | ??absent_de??",
                "#{'Hello, {0}'('<b>')} | Hallo, &lt;b&gt;",
                "#{'Hello, {0}'(12345)} | Hallo, 12345",
                "#{cats(${ {n: 1} })} | 1 Katze",
                "${#i18n.msg('cats', {n: 3})} | 3 Katzen",
                "${#i18n.msg('Hello, {0}', 'a, b')} | Hallo, a, b",
                "${#i18n.msg('New {0} {1}', 1, 2)} | New 1 2",
                "${#i18n.msg('old')} | bundle",
                "${#i18n.msg('app/error::gone')} | Weg",
                "${#messages.msgOrNull('absent')} ?: 'none' | none"
            })
    void expressionsAreTranslatedInTheTemplatesLocale(String expression, String expected) {
        org.thymeleaf.spring6.SpringTemplateEngine engine = new org.thymeleaf.spring6.SpringTemplateEngine();
        engine.setMessageSource(site.context());
        engine.addDialect(site.context().getBean("i18nDialect", IDialect.class));
        assertThat(engine.process(
                        "<p th:text=\"" + expression + "\"></p>", new org.thymeleaf.context.Context(Locale.GERMAN)))
                .isEqualTo("<p>" + expected + "</p>");
    }

    @Test
    void theSwitcherListsEachLanguageOnceAndKeepsTheQuery() {
        assertThat(site.get("/languages?q=a%20b&lang=ar-EG").body())
                .isEqualTo(
                        "ar-EG rtl <a href=\"?q=a%20b&amp;lang=ar\">العربية*</a><a href=\"?q=a%20b&amp;lang=de\">Deutsch</a><a href=\"?q=a%20b&amp;lang=en\">English</a>");
    }
}
