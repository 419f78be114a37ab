package dev.i18nboot.cli;

import static dev.i18nboot.cli.TestProject.MESSAGES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
                "some.key | {any} | ",
                "{g, select, female{her} other{their}} | {g, select, женский{её} other{их}} | select-key",
                "{g, select, female{her} other{their}} | {g, select, female{её} male{его} other{их}} | ",
                "On {d, date} | В {d, number} | argument-type",
                "On {d, date} | В {d} | argument-type",
                "Pay {p, number, ::currency/EUR} | {p, number} € | argument-type",
                "On {d, date} | В {d, date, ::dMMMM} | ",
                "Has {n} | {n, plural, one{# кот} few{# кота} many{# котов} other{# кота}} | ",
                "{n, plural, one{A cat} other{# cats}} | {n, plural, one{Кот} few{# кота} many{# котов} other{# кота}} | plural-number",
                "{n, plural, one{A cat} other{# cats}} | {n, plural, =1{Кот} one{{n} кот} few{# кота} many{# котов} other{# кота}} | ",
                "{n, plural, one{A cat} other{# cats}} | {n} {n, plural, one{кот} few{кота} many{котов} other{кота}} | ",
                "{n, plural, one{Cat} other{Cats}} | {n, plural, one{Кот} few{Коты} many{Коты} other{Коты}} | ",
                "Press <Enter> | Нажмите <Ввод> | "
            })
    void findsEachFaultAndNoFalseOne(String id, String text, String rule) {
        TestProject.Result result = new TestProject(folder)
                .file("m/ru/app.json", "{\"" + id + "\": \"" + text + "\"}")
                .run("check --base-path @/m");
        assertThat(rules(result)).isEqualTo(Stream.ofNullable(rule).toList());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "text | <b>a</b> | shows as text",
                "utext | <a>a</a> | printed as HTML. Check",
                "utext | <b>a</b> | warnings: 0"
            })
    void theAdviceOnATagDependsOnHowItIsPrinted(String attribute, String text, String advice) {
        TestProject project = new TestProject(folder)
                .file("src/main/resources/templates/a.html", "<p th:" + attribute + "='#{Careful}'>")
                .file(MESSAGES + "de/app.json", "{\"Careful\": \"" + text + "\"}");
        assertThat(project.run("check").out()).contains(advice);
    }

    @Test
    void noParameterIsMissedThatAComputedCallOrAScriptGives() {
        TestProject project = new TestProject(folder)
                .file(
                        "src/main/webapp/a.jsp",
                        "<fmt:message key='help.${topic}'><fmt:param value='${brand}'/></fmt:message>")
                .file("src/main/resources/templates/a.html", "<p th:data-text='#{found}'>")
                .file(
                        "src/main/webapp/b.jsp",
                        "<script>let a = '<b><spring:message code=\"found\"/>';</script><p data-a=\"<fmt:message key='found'/>\">")
                .file("src/main/resources/templates/c.ftl", "let a = '<@spring.message \"found\"/>';")
                .file(MESSAGES + "en/app.json", "{\"help.a\": \"Help\", \"found\": \"{0} found\"}")
                .file(MESSAGES + "de/app.json", "{\"help.a\": \"Hilfe zu {0}\", \"found\": \"{0} gefunden\"}");
        assertThat(rules(project.run("check"))).isEmpty();
        assertThat(rules(project.file("src/main/webapp/b.jsp", "<p><fmt:message key='found'/></p>")
                        .run("check")))
                .containsExactly("missing-parameter");
    }

    @Test
    void anErrorsCodeNeedsNoTextBesideOneForItsField() {
        TestProject project = new TestProject(folder)
                .java("errors.rejectValue(\"email\", \"duplicate\"); @Size(message = \"{max}\") int n;")
                .file(MESSAGES + "de/app.json", "{\"duplicate.user.email\": \"Vergeben\"}");
        assertThat(rules(project.run("check"))).isEmpty();
        assertThat(project.run("extract --remove-unused").out()).contains("Written: 0");
    }

    @Test
    void aMessageThatOnlyAnUnnamedCategoryHoldsIsPointedOutAndNotAddedAgain() {
        TestProject project = new TestProject(folder)
                .file("src/main/resources/templates/a.html", "[[#{label.name}]] [[#{version}]]")
                .file(MESSAGES + "en/app.json", "{\"version\": \"${project.version}\"}")
                .file(MESSAGES + "en/labels.json", "{\"label.name\": \"Name\"}");
        assertThat(rules(project.run("check"))).containsExactly("missing");
        assertThat(project.run("check").out()).contains("Write labels::label.name");
        assertThat(project.run("extract").out()).contains("a.html:1: Only the category labels", "Written: 0");
    }

    @Test
    void aGettextFormThatServes21MustShowTheNumber() {
        TestProject project = new TestProject(folder).file("m/ru/app.po", """
                msgid ""
                msgstr "Plural-Forms: nplurals=2; plural=n%10!=1;\\n"

                msgid "A cat"
                msgid_plural "{n} cats"
                msgstr[0] "Кот"
                msgstr[1] "{n} котов"
                """);
        assertThat(project.run("check --base-path @/m").out())
                .contains("[plural-number]", "msgstr[0] serves 1, 11, 21 and more");
    }

    @ParameterizedTest
    @CsvSource({
        "values-pt-rBR/app.json, Name it pt-BR",
        "German/app.json, Name it de",
        "de.lproj/app.json, Name it de",
        "jp/app.json, For ja",
        "de.json, such as de/app.json",
        "intl_pt_BR.arb, such as pt-BR/app.json"
    })
    void aFolderThatLooksLikeALanguageIsReported(String file, String advice) {
        TestProject project = new TestProject(folder)
                .file("m/" + file, "{}")
                .file("m/fr/app.json", "{}")
                .file("m/orders/first.json", "{}");
        assertThat(project.run("check --base-path @/m").out())
                .containsOnlyOnce("[language-folder]")
                .contains(advice);
    }

    @Test
    void namesThatOnlyLookDifferentOrTheSameAreReported() {
        TestProject project = new TestProject(folder)
                .java("t.translate(\"caf\u00e9\"); t.t(\"Mail\", \"a\"); t.t(\"mail\", \"a\");")
                .file(MESSAGES + "en/app.json", "{\"cafe\u0301\": \"x\"}");
        assertThat(rules(project.run("check --severity unused=warning")))
                .containsExactlyInAnyOrder("normalization", "category-case");
    }

    @Test
    void sarifNamesFilesFromTheTopOfTheRepository() {
        new TestProject(folder).file(".git/HEAD", "");
        TestProject project =
                new TestProject(folder.resolve("my app")).file(MESSAGES + "de/app.json", "{\n\"Hi {name}\": \"{x}\"}");
        project.file("report.json", project.run("check --format sarif").out());
        Map<String, Entry> report = LocalFiles.read(project.root().resolve("report.json"), FileFormat.JSON, null)
                .byKey();
        assertThat(Stream.of("ruleId", "level", "message.text", "locations.0.physicalLocation.artifactLocation.uri")
                        .map(key -> report.get("runs.0.results.0." + key).text()))
                .containsExactly(
                        "unknown-placeholder",
                        "error",
                        "de \"Hi {{name}}\": The source has no {{x}}. Use one of [name], unless the code passes it.",
                        "my%20app/src/main/resources/messages/de/app.json");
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
        assertThat(LocalFiles.read(folder.resolve("report.json"), FileFormat.JSON, null)
                        .byKey()
                        .keySet())
                .startsWith(Stream.of("rule", "severity", "file", "line", "language", "category", "id", "message")
                        .map("findings.0."::concat)
                        .toArray(String[]::new));
    }

    @Test
    void noParameterIsMissedThatTheBuildOrATagFillsIn() {
        TestProject project = new TestProject(folder)
                .file("pom.xml", "<project><properties><year>2031</year></properties></project>")
                .file("gradle.properties", "brand = Acme")
                .file("src/main/webapp/a.jsp", """
                        <p><spring:message code="foot"/></p>
                        <table:set name="banner"> <span id="a"><spring:message code="all"/></span></table:set>
                        <p><spring:message code="all" var="pattern"/></p>
                        <c:if test="${paid}"><spring:message code="price"/></c:if>
                        """)
                .file(MESSAGES + "en/app.json", """
                        {"foot": "${brand} ${year}", "all": "All {2}", "price": "${amount}"}""");
        assertThat(rules(project.run("check"))).containsExactly("missing-parameter");
        assertThat(project.run("check").out()).contains("needs {amount}");
    }

    @Test
    void theAdviceOnABrokenMessageFitsIt() {
        TestProject project = new TestProject(folder).file("m/de/app.json", "{\"a\": \"So: {\\\"name\\\": 1}\"}");
        assertThat(project.run("check --base-path @/m").out())
                .contains("a brace that is text")
                .doesNotContain("Balance");
        project.file("m/de/app.json", "{\"a\": \"{n, plural, one{#}}\"}");
        assertThat(project.run("check --base-path @/m").out()).contains("Balance");
    }

    @Test
    void fetchingAPatternWithoutArgumentsFailsNoBuild() {
        TestProject project = new TestProject(folder)
                .java("source.getMessage(\"hi\", null, locale).replace(\"{0}\", x);")
                .file(MESSAGES + "en/app.json", "{\"hi\": \"{0} and {1}\"}");
        assertThat(project.run("check").out()).contains("warning [missing-parameter]", "Errors: 0");
        assertThat(project.java("source.getMessage(\"hi\", new Object[] {x}, locale);")
                        .run("check")
                        .out())
                .contains("error [missing-parameter]");
    }

    @Test
    void aVariantOfTheSourceLanguageHasTheSourcesTexts() {
        TestProject project = new TestProject(folder)
                .java("t.translate(\"page.title\");")
                .file(MESSAGES + "en-US/app.json", "{\"page.title\": \"Hello\"}")
                .file(MESSAGES + "en/app.json", "{}");
        assertThat(rules(project.run("check --min-coverage 100"))).isEmpty();
        assertThat(rules(project.file(MESSAGES + "en-US/app.json", "{\"page.title\": \"\"}")
                        .run("check")))
                .containsExactly("missing", "missing");
    }
}
