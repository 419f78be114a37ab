package dev.i18nboot.cli;

import static dev.i18nboot.cli.TestProject.MESSAGES;
import static dev.i18nboot.cli.TestProject.RESOURCES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.core.Formatters;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code migrate}. */
class MigrateTest {
    @TempDir
    Path folder;

    @Test
    void textsKeepTheirOrderCommentsAndMeaningAndNothingIsDeleted() {
        TestProject project = new TestProject(folder)
                .resource(
                        "messages.properties",
                        "# Greetings\nz=It''s {0,number,integer}\na=Use {x} and }\nsuffix=\nplain=It's\n# End")
                .resource("messages_en.properties", "# Empty on purpose")
                .resource("messages_de.properties", "suffix=zu")
                .page("z(1)", "a", "suffix", "plain");
        TestProject.Result result = project.run("migrate");
        assertThat(project.read(MESSAGES + "en/app.properties"))
                .isEqualTo(
                        "# Greetings\nz=It's {0,number,integer}\na=Use '{x}' and '}'\nsuffix={''}\nplain=It's\n# End\n");
        assertThat(result.out())
                .contains(
                        "Compared with Spring: 8 texts",
                        "z [de]: \"It's 12.345\" -> \"It's 12,345\"",
                        "Steps left:",
                        "Written: 2 catalogs")
                .doesNotContain("[en]", "[en, ");
        assertThat(folder.resolve(RESOURCES + "messages.properties")).exists();
        assertThat(project.run("migrate").out()).contains("Written: 0 catalogs");
    }

    @Test
    void aDryRunComparesAndWritesNothing() {
        assertThat(new TestProject(folder)
                        .resource("messages.properties", "a=One")
                        .run("migrate --dry-run --to json")
                        .out())
                .contains("All are the same.", "Would write: 1 catalog.");
        assertThat(folder.resolve(MESSAGES)).doesNotExist();
    }

    @Test
    void eachTextThatChangesIsListed() {
        assertThat(new TestProject(folder)
                        .resource("messages.properties", "hi=Hi {0}\nbad=Bad {0}\nrule=${min + 1} to {max}\nEmail=No")
                        .resource("messages_fr.properties", "hi=L'ami {0}\nbad=Mal {0\nonly=Seul")
                        .java("class F { @Size(message = \"{rule}\") String s; }")
                        .run("migrate")
                        .out())
                .contains(
                        "hi [fr]: \"Lami {0}\" -> \"L'ami <0>\"",
                        "bad [fr]: an exception",
                        "-> \"Bad <0>\"",
                        "only [en]: no text",
                        "hi [en, fr]: \"Hi 12,345\" -> \"Hi 12345\"",
                        "rule [en, fr]: \"${min + 1} to {max}\"",
                        "Email: \"No\"");
    }

    @Test
    void anEarlierBaseNameWinsEvenOverALaterOnesTranslation() {
        TestProject project = new TestProject(folder)
                .resource("application.properties", "spring.messages.basename=first,second,library")
                .resource("first.properties", "a=First")
                .resource("second.properties", "a=Second\nb=Two")
                .resource("second_de.properties", "a=Zweiter\nb=Zwei");
        assertThat(project.run("migrate").out())
                .contains(
                        "second_de.properties:1: \"a\" is not moved",
                        "All are the same.",
                        "Keep only library in spring.messages.basename");
        assertThat(project.read(MESSAGES + "en/app.properties") + project.read(MESSAGES + "de/app.properties"))
                .isEqualTo("a=First\nb=Two\nb=Zwei\n");
    }

    @Test
    void springsOwnFallbackIsKeptOrListed() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "a=One\nb=Two")
                .resource("messages_zh.properties", "a=一\nb=二")
                .resource("messages_zh_TW.properties", "a=壹")
                .resource("messages_pt_BR.properties", "a=Um");
        assertThat(project.run("migrate").out())
                .containsPattern("pt, .*: 1 texts, from \\[the base] -> from \\[pt-BR, en]")
                .doesNotContain("[zh-TW]:");
        assertThat(project.read(MESSAGES + "zh-TW/app.properties")).isEqualTo("a=壹\nb=二\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a=Speichern; messages_en.properties; a=Save",
                "a=保存; messages_fr.properties; a=Enregistrer",
                "a=Opslaan; messages_nl.properties; #",
                "a=Speichern; messages_de.properties; a=Speichern",
                "a=Speichern; messages_en_GB.properties; a=Save"
            })
    void itStopsAtABaseFileInAnotherLanguage(String base, String other, String text) {
        TestProject project =
                new TestProject(folder).resource("messages.properties", base).resource(other, text);
        TestProject.Result result = project.run("migrate");
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("--set i18n.source-language=");
        assertThat(folder.resolve(MESSAGES)).doesNotExist();
        assertThat(project.run("migrate --set i18n.source-language=ja").out())
                .contains("Put into the application's settings: i18n.source-language=ja");
        assertThat(project.read(MESSAGES + "ja/app.properties")).isEqualTo(base + "\n");
    }

    @Test
    void aFileInAnotherEncodingStopsItAndAStrayLineIsListed() throws IOException {
        TestProject project = new TestProject(folder).resource("messages.properties", "a=Twelve");
        Path german = Files.write(folder.resolve(RESOURCES + "messages_de.properties"), "a=Zwölf".getBytes(ISO_8859_1));
        assertThat(project.run("migrate").err()).contains("messages_de.properties, line 1", "spring.messages.encoding");
        Files.write(
                german,
                ("a=Zwölf\n"
                                + IntStream.range(0, 30)
                                        .mapToObj(i -> "k" + i + "=x\n")
                                        .collect(Collectors.joining()))
                        .getBytes(ISO_8859_1));
        assertThat(project.run("migrate").out()).contains("a [de]: \"Zw\uFFFDlf\" -> \"Zwölf\"");
    }

    @Test
    void aPatternThatJstlFormatsStaysAPattern() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "n=It''s {0,choice,1#one|1<many}")
                .file("src/main/webapp/a.jsp", "<fmt:message key=\"n\"><fmt:param value=\"1\"/></fmt:message>");
        assertThat(project.run("migrate").out()).contains("All are the same.");
        assertThat(Formatters.icu()
                        .format(project.read(MESSAGES + "en/app.properties").strip(), Map.of(), Locale.US))
                .isEqualTo("n=It''s {0,choice,1#one|1<many}");
    }

    @Test
    void soDoesOneThatJstlComputesTheKeyOf() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "help.a=It''s {0}\nn={0}\nunseen=It''s {0}")
                .file(
                        "src/main/webapp/a.jsp",
                        "<fmt:message key=\"help.${x}\"><fmt:param value=\"1\"/></fmt:message><fmt:message key=\"n\"><fmt:param value=\"1\"/></fmt:message>");
        assertThat(project.run("migrate").out())
                .contains("unseen [en]: \"It's <0>\" -> \"It''s <0>\" if it gets arguments")
                .doesNotContain("help.a [");
        assertThat(project.read(MESSAGES + "en/app.properties")).contains("help.a=It''''s {0}");
    }

    @Test
    void aKeyBehindAByteOrderMarkIsKeptAndListed() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "a=Hello")
                .resource("messages_de.properties", "\uFEFFa=Guten Tag")
                .resource("messages-mail.properties", "b=c");
        assertThat(project.run("migrate").out())
                .contains(
                        "a [de]: \"Hello\" -> \"Guten Tag\"", "moved: src/main/resources/messages{,_de}.properties. ");
    }

    @Test
    void modulesWithBundlesOfOneNameAreEachCheckedAndMovedWhereTheyLie() {
        TestProject project = new TestProject(folder)
                .file("pom.xml", "<project><modules><module>app</module><module>plugin</module></modules></project>")
                .file("app/pom.xml", "<project><artifactId>app</artifactId></project>")
                .file(
                        "plugin/pom.xml",
                        "<project><artifactId>plugin</artifactId><dependencies><dependency><artifactId>app</artifactId></dependency></dependencies></project>")
                .file("app/" + RESOURCES + "messages.properties", "hi=Hello {0")
                .file("app/" + RESOURCES + "messages_de.properties", "hi=Guten Tag {0}")
                .file("plugin/" + RESOURCES + "messages.properties", "p=Plugin");
        assertThat(project.run("check").out()).contains("app/src/main/resources/messages.properties:1: error [syntax]");
        project.run("migrate");
        assertThat(folder.resolve("app/" + MESSAGES + "de/app.properties")).exists();
        assertThat(folder.resolve("plugin/" + MESSAGES + "de")).doesNotExist();
    }

    @Test
    void aProfileWithOtherBaseNamesStopsIt() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "a=Shop")
                .resource("application-acme.yml", "spring.messages.basename: acme,messages");
        assertThat(project.run("migrate").err())
                .contains("application-acme.yml", "--set spring.messages.basename=messages");
        assertThat(project.run("migrate --set spring.messages.basename=messages")
                        .out())
                .contains("Another profile has the base names acme,messages", "Written: 1");
    }

    @Test
    void aMadeUpLanguageIsMovedAndAnotherBundleIsNot() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "a=Hello")
                .resource("messages_cn.properties", "a=你好")
                .resource("messages_ui.properties", "b=Menu")
                .resource("messages_iw.properties", "a=x");
        assertThat(project.run("migrate").out())
                .contains(
                        "messages_ui.properties is not moved",
                        "messages_iw.properties is not moved",
                        "All are the same.");
        assertThat(project.read(MESSAGES + "cn/app.properties")).isEqualTo("a=你好\n");
    }

    @Test
    void aBareErrorCodeGetsArgumentsAndOtherLanguagesGetTheSourcesOwnTexts() {
        assertThat(new TestProject(folder)
                        .resource("messages.properties", "NotEmpty=Can't be empty\nb=Colour\nc=Save")
                        .resource("messages_en_US.properties", "b=Color")
                        .run("migrate")
                        .out())
                .contains("\"Cant be empty\" -> \"Can't be empty\"", "b [any other language]: \"Colour\" -> \"Color\"");
    }

    @Test
    void aConstraintsMessageIsListedIfItIncludesAnotherOrShowsTheValue() {
        assertThat(new TestProject(folder)
                        .resource(
                                "messages.properties",
                                "email=Address\nrequired={email} is required\npast=${validatedValue} is to come\nshort=Under {min}")
                        .java(
                                "class F { @NotBlank(message = \"{required}\") @Past(message = \"{past}\") @Size(message = \"{short}\") String s; }")
                        .run("migrate")
                        .out())
                .contains("required [en]: \"{email} is required\"", "past [en]: \"${validatedValue} is to come\"")
                .contains("short [en]: \"Under {min}\"");
    }

    @Test
    void theStartOfAnEnglishTranslationSpeaksAgainstAnEnglishBase() {
        assertThat(new TestProject(folder)
                        .resource("messages.properties", "a=Opslaan\nb=Zoeken\nc=Terug")
                        .resource("messages_en.properties", "a=Save")
                        .run("migrate")
                        .err())
                .contains("--set i18n.source-language=");
    }

    @Test
    void aRegionsFormatsAndWhatTheBuildFillsInAreListed() {
        assertThat(new TestProject(folder)
                        .resource(
                                "messages.properties",
                                "d=On {0,date,full} at {0,time,full}\nv=Version ${project.version}\nw=Built @build.year@")
                        .run("migrate")
                        .out())
                .containsPattern("  d \\[.*en-IN")
                .contains("filter the new files too (2)");
    }

    @Test
    void aLanguageThatOnlyValidationMessagesHasGetsAStep() {
        assertThat(new TestProject(folder)
                        .resource("messages.properties", "a=Hello")
                        .resource("ValidationMessages_es.properties", "b=Obligatorio")
                        .run("migrate")
                        .out())
                .contains("Only ValidationMessages has [es]", "set i18n.languages=en,es.");
    }

    @Test
    void aCatalogKeepsItsOwnTextsAndItsFormat() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "a=One\nb=Two")
                .resource("messages/en/app.json", "{\"a\": \"Mine\"}");
        assertThat(project.run("migrate").out())
                .contains("keeps its own text for \"a\"", "a [en]: \"One\" -> \"Mine\"");
        assertThat(project.keys("en/app.json")).containsExactly("a", "b");
    }

    @Test
    void underFormatterSpringNoTextIsRewritten() {
        TestProject project = new TestProject(folder).resource("messages.properties", "a=It's {0}\nb=It''s {0}");
        assertThat(project.run("migrate --set i18n.translations.*.formatter=spring")
                        .out())
                .contains("All are the same.");
        assertThat(project.read(MESSAGES + "en/app.properties")).isEqualTo("a=It's {0}\nb=It''s {0}\n");
    }

    @Test
    void withoutBundlesItSaysWhereItLooked() {
        assertThat(new TestProject(folder).java("").run("migrate").err()).contains("There is no bundle named messages");
    }

    private TestProject withPatterns(String code) {
        return new TestProject(folder)
                .resource(
                        "messages.properties", "cart=You have {0,choice,1#one tea|1<{0} teas}\ndear=Dear {0}, it's you")
                .file("src/main/java/C.java", "class C { MessageSource ms; " + code + " }");
    }

    @Test
    void aPatternThatAHelperFetchesWithoutArgumentsArrivesAsItWasWritten() {
        TestProject project = withPatterns(
                "String text(String key) { return ms.getMessage(key, null, Locale.US); }"
                        + " String m() { return MessageFormat.format(text(\"cart\"), 3) + text(\"dear\").replace(\"{0}\", \"Ann\"); }");
        assertThat(project.run("check").out()).doesNotContain("[apostrophe]", "[missing-parameter]");
        assertThat(project.run("migrate").out()).contains("All are the same.");
        assertThat(project.read(TestProject.MESSAGES + "en/app.properties"))
                .contains("cart=You have '{'0,choice", "it's you");
    }

    @Test
    void patternsThatAComputedKeyMayFetchAreListedWithThatCall() {
        assertThat(withPatterns(
                                "void m(Bundle all) { for (String key : all.keySet()) { send(ms.getMessage(key, null, Locale.US)); } }")
                        .run("migrate")
                        .out())
                .contains("formatter=spring", "teas}\" -> \"You have {0}\" at src/main/java/C.java:1");
    }
}
