package dev.i18nboot.cli;

import static dev.i18nboot.cli.TestProject.RESOURCES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code check} on Spring's bundles. */
class CheckBundlesTest {
    @TempDir
    Path folder;

    private TestProject project(String base, String german) {
        return new TestProject(folder).resource("messages.properties", base).resource("messages_de.properties", german);
    }

    @Test
    void theLookUpsDecideWhichApostropheIsWrong() {
        String out = project("a=One\nb=Two\nc=Three\nd=Four {0}", "a=Geht's\nb=Geht''s\nc=Geht's {\nd=Geht's {0}")
                .page("a(1)", "b", "c", "d(1)")
                .run("check")
                .out();
        assertThat(out)
                .contains(
                        "messages_de.properties:1: warning [apostrophe]",
                        "messages_de.properties:2: warning [apostrophe]",
                        "messages_de.properties:4: error [apostrophe]")
                .doesNotContain("properties:3");
    }

    @Test
    void anArgumentOfAnyTypeMakesATextAPattern() {
        assertThat(project("a=You can't\nb=You can't", "")
                        .page("a(${user.name})")
                        .java("errors.rejectValue(\"f\", \"b\", new Object[] {x}, null);")
                        .run("check --languages en")
                        .out())
                .contains("messages.properties:1: warning [apostrophe]", "messages.properties:2: warning [apostrophe]");
    }

    @Test
    void aFileThatOverridesSomeTextsStillInheritsTheOthers() {
        assertThat(new TestProject(folder)
                        .resource("messages.properties", "a=Lift\nb=Two\nc=Three")
                        .resource("messages_en_US.properties", "a=Elevator")
                        .page("a", "b", "c")
                        .run("check")
                        .out())
                .contains("Coverage: en-US 100%");
    }

    @Test
    void whatTheBuildFillsInIsNoPlaceholder() {
        assertThat(project("a={0} runs ${project.version}", "a={0} läuft mit ${project.version}")
                        .page("a(1)")
                        .run("check")
                        .out())
                .contains("Errors: 0, warnings: 0");
    }

    @Test
    void aDoubledApostropheIsWrongIfOneCallPassesNothing() {
        assertThat(project("a=It''s saved", "a=Fertig")
                        .page("a", "a(1)")
                        .run("check")
                        .out())
                .contains("messages.properties:1: warning [apostrophe]");
    }

    @Test
    void aGarbledFileThatNoLookUpAsksForIsAWarning() throws IOException {
        TestProject project = project("a=Twelve", "");
        Files.write(folder.resolve(RESOURCES + "messages_de.properties"), "a=Zwölf".getBytes(ISO_8859_1));
        assertThat(project.run("check").out()).contains("warning [encoding]", "Errors: 0");
    }

    @Test
    void soIsOneThatABeanOfTheApplicationsReadsUntilItsEncodingIsGiven() throws IOException {
        TestProject project = project("a=Twelve", "")
                .page("a")
                .file(
                        "src/main/java/C.java",
                        "class C { @Bean MessageSource messageSource() { return new ReloadableResourceBundleMessageSource(); } }");
        Files.write(folder.resolve(RESOURCES + "messages_de.properties"), "a=Zwölf".getBytes(ISO_8859_1));
        assertThat(project.run("check").out()).contains("warning [encoding]", "Errors: 0");
        assertThat(project.run("check --set spring.messages.encoding=UTF-8").out())
                .contains("error [encoding]");
    }

    @Test
    void bracesThatSpringThrowsOnAreReportedWhereAHelperMayPassArguments() {
        TestProject project = project(
                        "a=What is {}?\nb=Hello {name}\nc=Use '{'\nd=Only {} here\ne=Hello {0}", "e=Hallo {}")
                .page("d")
                .file("src/main/java/T.java", """
                        class T {
                          org.springframework.context.MessageSource source;
                          String t(String key, Object... args) { return source.getMessage(key, args, null); }
                          String all(String x) { return t("a", x) + t("b", x) + t("c", x) + t("e", x); }
                        }""");
        assertThat(project.run("check --verbose").out().lines().filter(line -> line.contains("[syntax]")))
                .map(line -> line.replaceAll(".*/| \\[.*", ""))
                .containsExactlyInAnyOrder(
                        "messages.properties:1: warning",
                        "messages.properties:2: info",
                        "messages_de.properties:1: error");
        assertThat(project.run("migrate").out())
                .contains(
                        "-> \"What is {}?\" if it gets arguments",
                        "-> \"Hello {name}\" if it gets arguments",
                        "\"Use {\" -> \"Use '{'\" if it gets arguments")
                .doesNotContain("Only {} here");
    }

    @Test
    void theCodesOfSpringsOwnErrorClassesGetTheirArguments() {
        TestProject project = project("a=You can't\nb=You can't\nc=You can''t", "")
                .java(
                        "new FieldError(\"u\", \"f\", x, false, new String[] {\"a\", \"c\"}, new Object[] {x}, null); new DefaultMessageSourceResolvable(new String[] {\"b\"}, new Object[] {x});");
        assertThat(project.run("check --languages en").out())
                .contains(
                        "messages.properties:1: warning [apostrophe]",
                        "messages.properties:2: warning [apostrophe]",
                        "warnings: 2");
        assertThat(project.run("migrate").out()).contains("a [en", "b [en").doesNotContain("c [en");
    }

    @Test
    void underAlwaysUseMessageFormatEveryTextIsAPattern() {
        assertThat(project("a=One\nb=Two", "a=Geht's\nb=Geht''s")
                        .page("a", "b")
                        .run("check --set spring.messages.always-use-message-format=true")
                        .out())
                .contains("messages_de.properties:1: warning [apostrophe]", "warnings: 1");
    }

    @Test
    void anErrorsCodeGetsArgumentsAndARejectedValueNone() {
        assertThat(project("Size.user.name=It's short\nodd=It's odd", "")
                        .java("errors.rejectValue(\"name\", \"odd\");")
                        .run("check --languages en")
                        .out())
                .contains("messages.properties:1: warning [apostrophe]", "warnings: 1");
    }

    @Test
    void theSourceLanguageInheritsFromTheBaseFileAndOthersDoNot() {
        TestProject.Result result = project("a=One\nb=Two", "a=Eins")
                .resource("messages_en.properties", "")
                .resource("messages_de_AT.properties", "b=Zwo")
                .page("a", "b")
                .run("check --min-coverage 100");
        assertThat(result.out())
                .contains(
                        "Coverage: de 50%, de-AT 100%, en 100%",
                        "messages_de.properties: error [coverage]", "warning [missing] de \"b\"");
        assertThat(result.status()).isOne();
    }

    @Test
    void aBaseFileInAnotherLanguageIsSaidToBeSo() {
        assertThat(project("a=Eins\nb=Zwei", "")
                        .resource("messages_en.properties", "a=One")
                        .page("a", "b")
                        .run("check")
                        .out())
                .contains("The base file is taken for de", "Coverage: de 100%, en 50%");
    }

    @Test
    void aKeyInACatalogAndABundleCountsOnce() {
        assertThat(project("a=One\nb=Two", "a=Eins")
                        .resource("messages/de/app.json", "{\"b\": \"Zwei\"}")
                        .page("a", "b")
                        .run("check --min-coverage 100")
                        .out())
                .contains("de 100%", "Errors: 0, warnings: 0");
    }

    @Test
    void severalBaseNamesAreReadInTheirEncodingAndOrder() throws IOException {
        TestProject project = new TestProject(folder)
                .resource(
                        "application.yml",
                        "spring.messages:\n  basename: [first, texts.second]\n  encoding: ISO-8859-1")
                .resource("first.properties", "a=One")
                .resource("texts/second.properties", "a=Uno\nb=Two")
                .page("a", "b");
        Files.write(folder.resolve(RESOURCES + "texts/second_de.properties"), "a=Eins\nb=Zwölf".getBytes(ISO_8859_1));
        assertThat(project.run("check").out())
                .contains("second_de.properties:1: warning [missing] de \"a\": This text is never shown", "Errors: 0");
        assertThat(project.run("check --set spring.messages.encoding=UTF-8").out())
                .contains("second_de.properties:2: error [encoding]");
    }

    @Test
    void whatSpringMisreadsOrNeverReadsIsFound() {
        assertThat(project("a=One {1}\nb=Two\nb=Too\nc=Three\nold=Old", "\uFEFFa=Eins {1}\nc=")
                        .resource("messages_pt-BR.properties", "a=Um")
                        .resource("messages_admin.properties", "x=y")
                        .page("a(1)", "b", "c", "typo")
                        .run("check --verbose")
                        .out())
                .contains(
                        "messages_de.properties:1: error [encoding]",
                        "messages_de.properties:2: warning [empty]",
                        "messages.properties:3: warning [duplicate-key]",
                        "name it messages_pt_BR.properties",
                        "page.html:1: error [missing-parameter]",
                        "page.html:4: warning [missing] \"typo\"",
                        "info [unused] en-US \"old\"")
                .doesNotContain("messages_admin");
    }

    @Test
    void validationMessagesKeepTheirOwnPlaceholders() {
        assertThat(new TestProject(folder)
                        .resource(
                                "ValidationMessages.properties",
                                "a.short=It's under {min}: ${validatedValue}\nb.long=Over {max}\nc.odd=Odd {max}")
                        .resource(
                                "ValidationMessages_de.properties",
                                "a.short=Geht's {min} bis {max}: ${validatedValue}\nb.long=Über {max\nc.odd=Ungerade {maks}")
                        .run("check")
                        .out())
                .contains("de.properties:2: error [syntax]", "de.properties:3: error [unknown-placeholder]")
                .doesNotContain("properties:1");
    }

    @Test
    void withNothingToCheckItSaysSoAndALeastCoverageFails() {
        TestProject project = new TestProject(folder)
                .resource("i18n/labels_de.properties", "a=b")
                .file("src/main/java/C.java", "class C { @Bean MessageSource messageSource() { return null; } }");
        assertThat(project.run("check").out())
                .contains(
                        "Nothing was checked",
                        "--set spring.messages.basename=i18n/labels",
                        "C.java declares a messageSource bean");
        assertThat(project.run("check").status()).isZero();
        assertThat(project.run("check --min-coverage 1").status()).isOne();
    }

    @Test
    void anApplicationIsCheckedWithTheBundlesOfAModuleThatItDependsOn() {
        assertThat(new TestProject(folder)
                        .file(
                                "pom.xml",
                                "<project><modules><module>web</module><module>texts</module></modules></project>")
                        .file(
                                "web/pom.xml",
                                "<project><artifactId>web</artifactId><dependencies><dependency><artifactId>texts</artifactId></dependency></dependencies></project>")
                        .file("web/" + RESOURCES + "application.properties", "")
                        .file("texts/pom.xml", "<project><artifactId>texts</artifactId></project>")
                        .file("texts/" + RESOURCES + "messages.properties", "a=Hi {0")
                        .run("check")
                        .out())
                .contains("texts/src/main/resources/messages.properties:1: error [syntax]", "Errors: 1");
    }

    @Test
    void aPageMayFetchAPatternForItsScriptButNotPassTooFewArguments() {
        assertThat(new TestProject(folder)
                        .resource("messages.properties", "left={0} left\npair={0} and {1}")
                        .resource("ValidationMessages.properties", "a.min=Over${inclusive ? ' or at' : ''} {value}")
                        .page("left", "pair(1)")
                        .run("check")
                        .out())
                .contains("page.html:1: warning [missing-parameter]", "page.html:2: error [missing-parameter]")
                .doesNotContain("[apostrophe]");
    }
}
