package dev.i18nboot.cli;

import static dev.i18nboot.cli.TestProject.MESSAGES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.cli.internal.project.CatalogFiles;
import dev.i18nboot.internal.formats.CatalogFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {

    @TempDir
    Path folder;

    private static List<String> rules(TestProject.Result result) {
        return Pattern.compile("(?:error|warning) \\[([a-z-]+)]")
                .matcher(result.out())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @ParameterizedTest(name = "{1} for {0}: {2}")
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "Hi {name} | Привет, {name | syntax",
                "Hi {name} | {nmae} {name} | unknown-placeholder",
                "Hi {name} | Привет | dropped-placeholder",
                "{n, plural, one{# cat} other{# cats}} | {n, plural, one{# кот} other{# котов}} | plural-form",
                "Hi {name} | l'{name} | apostrophe",
                "Is {n, spellout} | {n, spellout, %none} | spellout-rule-set",
                "Is {n} | {n, number, currency} | currency",
                "A <link>b</link> | А б | tag",
                "Max {{ limit }} | Макс {{ limit }} | foreign-syntax",
                "{n, plural, one{a cat} other{cats}} | коты | ",
                "{n, plural, other{# x}} | Котов: {n, plural, other{#}} | ",
                "Type '{name}' | Тип '{name}' | ",
                "some.key | {any} | "
            })
    void findsEachFaultAndNoFalseOne(String id, String text, String rule) {
        TestProject.Result result = new TestProject(folder)
                .file("m/ru/app.json", "{\"" + id + "\": \"" + text + "\"}")
                .run("check --base-path @/m");
        assertThat(rules(result)).isEqualTo(Stream.ofNullable(rule).toList());
    }

    private TestProject project() {
        return new TestProject(folder)
                .java("t.translate(\"hi.user\", Map.of(\"nmae\", x));\nt.translate(\"<b>Bye\");")
                .file(MESSAGES + "en/app.json", "{\"hi.user\": \"Hi {name}\"}")
                .file(MESSAGES + "de/app.json", "{\"hi.user\": \"{name}\",\n\"old\": \"a\",\n\"old\": \"b\"}");
    }

    @Test
    void aProjectIsCheckedAgainstItsSources() {
        TestProject.Result result = project().run("check --min-coverage 60 --severity unused=warning");
        assertThat(result.status()).isOne();
        assertThat(rules(result))
                .containsExactlyInAnyOrder(
                        "missing-parameter", "coverage", "missing", "unused", "unused", "duplicate-key");
        assertThat(result.out())
                .contains(
                        "src/main/java/A.java:2: error [missing-parameter] en-US \"hi.user\": The message needs {name}",
                        "de 50%, en 100%");
        assertThat(project().run("check --severity missing-parameter=off").status())
                .isZero();
    }

    @Test
    void everyReportEscapesItsText() {
        assertThat(project().run("check --format html").out())
                .contains("&lt;b&gt;Bye", "<progress max=\"100\" value=\"50\">")
                .doesNotContain("<b>Bye");
        assertThat(project().run("check --format github --min-coverage 60").out())
                .contains("::error file=src/main/java/A.java,line=2,title=missing-parameter::", "50%25");
        project().file("report.json", project().run("check --format json").out());
        assertThat(CatalogFiles.read(folder.resolve("report.json"), CatalogFormat.JSON, null)
                        .byKey()
                        .keySet())
                .startsWith(Stream.of("rule", "severity", "file", "line", "language", "category", "id", "message")
                        .map("findings.0."::concat)
                        .toArray(String[]::new));
    }
}
