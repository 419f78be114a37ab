package dev.i18nboot.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.internal.jdbc.MessageRows;
import dev.i18nboot.internal.jdbc.SchemaMode;
import dev.i18nboot.internal.jdbc.TableNames;
import java.net.URL;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {

    private static final String URL = "jdbc:h2:mem:tools;DB_CLOSE_DELAY=-1";

    @Test
    void theCommandsWorkOnADatabaseAndDeleteOnlyWhenAsked(@TempDir Path folder) {
        MessageRows rows = new MessageRows(
                () -> DriverManager.getConnection(URL, "sa", ""),
                TableNames.YII_2,
                Duration.ofSeconds(9),
                SchemaMode.ALWAYS);
        rows.createTables();
        TestProject project = new TestProject(folder)
                .file(
                        "src/main/resources/application.properties",
                        "spring.datasource.url=" + URL + "\ni18n.translations.*.store=jdbc")
                .file("in/de/app.json", "{\"old\": \"alt\", \"a\": \"{x\"}")
                .file("in/fr/app.json", "{\"old\": \"vieux\"}")
                .java("t.translate(\"a\"); t.translate(\"new\");");
        project.run("convert @/in --to jdbc");
        assertThat(project.run("extract").out()).contains("jdbc:de/app: 1 new, 1 unused");
        assertThat(project.run("extract").out()).contains("Written: 0");
        assertThat(project.run("check").out()).contains("jdbc:de/app: error [syntax]");
        project.run("extract --remove-unused --languages de");
        project.run("convert jdbc --to properties --out @/out");
        assertThat(project.read("out/de/app.properties")).isEqualTo("old=\na={x\nnew=\n");
        assertThat(project.read("out/fr/app.properties")).contains("old=vieux");
    }

    @Test
    void missingTablesAreCreatedAtTheFirstWriteIfInitializeSchemaSaysSo(@TempDir Path folder) {
        TestProject project = new TestProject(folder)
                .file(
                        "src/main/resources/application.properties",
                        "spring.datasource.url=jdbc:h2:"
                                + folder.resolve("db").toUri().getPath() + "\ni18n.translations.*.store=jdbc")
                .file("in/de/app.json", "{\"a\": \"eins\"}");
        String always = " --set i18n.jdbc.initialize-schema=always";
        assertThat(project.run("check" + always).status()).isZero();
        assertThat(project.run("convert @/in --to jdbc").status()).isNotZero();
        assertThat(project.run("convert @/in --to jdbc" + always).status()).isZero();
        project.run("convert jdbc --to properties --out @/out");
        assertThat(project.read("out/de/app.properties")).isEqualTo("a=eins\n");
    }
}
