package dev.i18nboot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertTest {

    @TempDir
    Path folder;

    @Test
    void aSheetKeepsFormulasAndNumbersAsText() {
        String json =
                "{\n  \"=a\": \"=SUM(1;2)\",\n  \"b\": \"'=x\",\n  \"c\": \"01067\",\n  \"d\": \"ä, \\\"x\\\"\\ny\",\n  \"e\": \"'tis\"\n}\n";
        TestProject project = new TestProject(folder).file("de/app.json", json);
        String csv = project.run("convert @/de/app.json --to csv").out();
        assertThat(csv)
                .startsWith("\uFEFFid,context,source,text,notes\r\n'=a,,,'=SUM(1;2),")
                .contains("'01067");
        assertThat(project.file("de/app.csv", csv)
                        .run("convert @/de/app.csv --to json")
                        .out())
                .isEqualTo(json);
        assertThat(project.file("x.csv", "sep=;\nText;ID\nTür;door\n;\n")
                        .run("convert @/x.csv --to properties")
                        .out())
                .isEqualTo("door=Tür\n");
    }

    @Test
    void aSheetTypedWithSpacesIsReadAndAStrayLineIsRefused() {
        TestProject project = new TestProject(folder);
        assertThat(project.file("x.csv", "id, context, text\ndoor, , \"Tür, zu\"\n")
                        .run("convert @/x.csv --to properties")
                        .out())
                .isEqualTo("door=Tür, zu\n");
        assertThat(project.file("x.csv", "id,text\na,b\nstray\n")
                        .run("convert @/x.csv --to properties")
                        .err())
                .contains("line 3", "too few");
    }

    @Test
    void whatTheTargetCannotHoldIsReported() {
        TestProject.Result result = new TestProject(folder)
                .file(
                        "de/app.po",
                        "msgid \"\"\nmsgstr \"Plural-Forms: nplurals=2; plural=n!=1;\"\n# note\nmsgid \"cat\"\nmsgid_plural \"cats\"\nmsgstr[0] \"Katze\"\nmsgstr[1] \"{n} Katzen\"\n#, fuzzy\nmsgid \"a\"\nmsgstr \"b\"")
                .run("convert @/de/app.po --to json");
        assertThat(result.out()).contains("\"cat\": \"{n, plural, one{Katze} other{{n} Katzen}}\"", "\"a\": \"\"");
        assertThat(result.err()).contains("cannot hold notes: 1", "fuzzy texts", "become ICU plurals");
    }

    @Test
    void springBundlesMoveIntoTheCategoryLayoutAndChangesAreListed() {
        TestProject project = new TestProject(folder)
                .file("in/messages.properties", "same=Hi {0}\nquote=It's {0}\ndouble=It''s")
                .file("in/my_errors_pt_BR.properties", "a=b");
        assertThat(project.run("convert @/in --to json --out @/out").err())
                .contains(
                        "quote [en-US]: \"Its {0}\" -> \"It's <0>\"",
                        "double [en-US]: \"It''s\" -> \"It's\"", "same [en-US]: \"Hi 12,345\" -> \"Hi 12345\"");
        assertThat(project.read("out/en-US/app.json") + project.read("out/pt-BR/my_errors.json"))
                .contains("Hi {0}", "\"a\": \"b\"");
        assertThat(project.file("out/en-US/app.json", "{}")
                        .run("convert @/in --to json --out @/out")
                        .status())
                .isEqualTo(2);
        assertThat(project.read("out/en-US/app.json")).isEqualTo("{}");
    }

    @Test
    void inAFolderABundlesNameSaysItsLanguageAndTheOptionSaysTheBases() {
        TestProject project = new TestProject(folder)
                .file("in/messages.properties", "a=Ja")
                .file("in/messages_en.properties", "a=Yes")
                .file("in/messages_jp.properties", "a=Hai")
                .file("in/messages_cat.properties", "a=Si")
                .file("in/messages_de.properties", "")
                .file("in/mail.properties", "# empty")
                .file("in/mail_en.properties", "b=Dear");
        assertThat(project.run("convert @/in --to json --out @/out --language de")
                        .err())
                .contains(
                        "messages_jp.properties: no language has the code jp",
                        "the code cat",
                        "mail.properties: skipped");
        assertThat(project.read("out/de/app.json")).contains("Ja");
        assertThat(project.read("out/en/app.json")).contains("Yes");
        assertThat(folder.resolve("out/de/mail.json")).doesNotExist();
    }

    @Test
    void aBaseBundleInAnotherLanguageStopsTheConversion() {
        TestProject project = new TestProject(folder)
                .file("in/messages.properties", "a=Speichern")
                .file("in/messages_en.properties", "a=Save");
        assertThat(project.run("convert @/in --to json --out @/out").err())
                .contains("may not be in the source language", "--language");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aBaseBundleLiesBelowItsLanguagesOwnInOneCatalog() {
        TestProject project = new TestProject(folder)
                .file("in/messages.properties", "a=Save it\nb=Quit\nc=")
                .file("in/messages_en.properties", "a=Save it now");
        project.run("convert @/in --to properties --out @/out");
        assertThat(project.read("out/en/app.properties")).isEqualTo("a=Save it now\nb=Quit\nc={''}\n");
        assertThat(folder.resolve("out/en-US")).doesNotExist();
    }

    @Test
    void configuredBaseNamesBecomeTheDefaultCategoryAndSettingsAreNoBundles() {
        TestProject project = new TestProject(folder)
                .resource("application.properties", "spring.messages.basename=i18n/labels\nsecret=1")
                .resource("application-de.yml", "secret: 1")
                .resource("git.properties", "secret=1")
                .resource("db.properties", "secret=1")
                .resource("i18n/labels.properties", "a=Save")
                .resource("i18n/labels_de.properties", "a=Speichern");
        assertThat(project.run("convert @/src/main/resources --to json --out @/out")
                        .err())
                .contains("application.properties: skipped", "db.properties: skipped", "Converted: 2");
        assertThat(project.read("out/de/app.json")).contains("Speichern");
        assertThat(project.run("convert @/src/main/resources/application.properties --to json")
                        .err())
                .contains("it holds settings");
    }
}
