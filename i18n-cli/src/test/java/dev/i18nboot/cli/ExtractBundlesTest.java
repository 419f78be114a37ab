package dev.i18nboot.cli;

import static dev.i18nboot.cli.TestProject.RESOURCES;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code extract --bundles}. */
class ExtractBundlesTest {
    @TempDir
    Path folder;

    @Test
    void aNewKeyStandsInForItsTextAndIsACommentInTranslations() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "# Top\r\na : One\r\nb=Two")
                .resource("messages_de.properties", "a=Zw\\u00f6lf\\")
                .resource("messages_en.properties", "")
                .page("a", "b", "new.key");
        assertThat(project.run("extract --bundles").out())
                .contains("messages.properties: 1 new", "messages_de.properties: 2 new", "Written: 2");
        assertThat(project.read(RESOURCES + "messages.properties"))
                .isEqualTo("# Top\r\na : One\r\nb=Two\r\nnew.key=new.key\r\n");
        assertThat(project.read(RESOURCES + "messages_de.properties"))
                .isEqualTo("a=Zw\\u00f6lf\\\n\n#b=Two\n#new.key=new.key\n");
        assertThat(project.run("extract --bundles").out()).contains("Written: 0");
        assertThat(project.run("check").out()).contains("\"new.key\": The text is still the key");
        assertThat(folder.resolve(TestProject.MESSAGES)).doesNotExist();
    }

    @Test
    void aDefaultInTheCodeIsNotHidden() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "")
                .java(
                        "messageSource.getMessage(\"a.b\", null, \"Default\", locale); errors.rejectValue(\"f\", \"odd\", \"Odd\");");
        project.run("extract --bundles");
        assertThat(project.read(RESOURCES + "messages.properties")).isEqualTo("#a.b=\n#odd=\n");
    }

    @Test
    void whatOnlyTheTranslatorCanServeStillGoesToACatalog() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "")
                .java("t.translate(\"own\");")
                .page("code");
        project.run("extract --bundles --languages en");
        assertThat(project.keys("en/app.json")).containsExactly("own");
        assertThat(project.read(RESOURCES + "messages.properties")).isEqualTo("code=code\n");
    }

    @Test
    void onlyTheLinesOfKeysThatAreProvedUnusedGo() throws IOException {
        TestProject project = new TestProject(folder)
                .resource("application.properties", "spring.messages.encoding=ISO-8859-1")
                .resource(
                        "messages.properties",
                        "# Section\nold=One \\\n  more\nused=Two\nin.sql=Three\nSize.user.name=Four\n")
                .resource("data.sql", "'in.sql'")
                .page("used");
        Path german = Files.write(
                folder.resolve(RESOURCES + "messages_de.properties"),
                "used=Zwölf\nold=Eins\nin.sql=x\nSize.user.name=y".getBytes(ISO_8859_1));
        assertThat(project.run("extract --bundles --remove-unused").out()).contains("removed \"old\"");
        assertThat(project.read(RESOURCES + "messages.properties"))
                .isEqualTo("# Section\nused=Two\nin.sql=Three\nSize.user.name=Four\n");
        assertThat(german).hasBinaryContent("used=Zwölf\nin.sql=x\nSize.user.name=y".getBytes(ISO_8859_1));
    }

    @Test
    void aFileInUtf16IsRefused() throws IOException {
        TestProject project =
                new TestProject(folder).resource("messages.properties", "a=One").page("a");
        Files.write(
                folder.resolve(RESOURCES + "messages_de.properties"),
                "a=Eins".getBytes(java.nio.charset.StandardCharsets.UTF_16));
        assertThat(project.run("extract --bundles --remove-unused").err()).contains("UTF-16");
        assertThat(project.read(RESOURCES + "messages_de.properties")).isEqualTo("a=Eins");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fromTheTopOfABuildAModuleWithBundlesGetsItsKeys(boolean besideCatalogs) {
        TestProject project = new TestProject(folder)
                .file("pom.xml", "<project><modules><module>web</module><module>other</module></modules></project>")
                .file("web/pom.xml", "<project/>")
                .file("other/pom.xml", "<project/>")
                .file("web/" + RESOURCES + "messages.properties", "")
                .file("web/" + RESOURCES + "templates/a.html", "<p th:text=\"#{bye}\"></p>");
        if (besideCatalogs) {
            project.file("other/" + TestProject.MESSAGES + "de/app.json", "{}")
                    .file("web/" + RESOURCES + "application.properties", "");
        }
        assertThat(project.run("check").out()).contains("[missing] \"bye\"");
        project.run("extract --bundles");
        assertThat(project.read("web/" + RESOURCES + "messages.properties")).isEqualTo("bye=bye\n");
        assertThat(folder.resolve("src")).doesNotExist();
    }

    @Test
    void aComputedKeyKeepsAllAndMarksAreRefused() {
        TestProject project = new TestProject(folder)
                .resource("messages.properties", "old=One\n")
                .page("${key}");
        assertThat(project.run("extract --bundles --remove-unused").out()).contains("doubtful \"old\"", "Written: 0");
        assertThat(project.run("extract --bundles --mark-unused").status()).isEqualTo(2);
    }
}
