package dev.i18nboot;

import static dev.i18nboot.Fixtures.files;
import static dev.i18nboot.Fixtures.text;
import static dev.i18nboot.Fixtures.translatorOn;
import static dev.i18nboot.Fixtures.write;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogFilesTest {

    @RegisterExtension
    final LogCapture log = new LogCapture();

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "pt_BR, pt-BR",
        "pt-br, pt-BR",
        "iw, he",
        "sr@latin, sr-Latn-RS",
        "de_DE.UTF-8, de-DE",
        "zh_hant, zh-TW",
        "en_UK, en-GB"
    })
    void spellingsOfOneLanguageAreEqual(String folderName, String requested) {
        write(folder, folderName + "/app.JSON", "{\"a\": \"found\"}");
        assertThat(text(translatorOn(files(folder).open()).build(), requested, "app", "a"))
                .isEqualTo("found");
    }

    @Test
    void nestedJsonJoinsKeysAndKeepsScalarsAsTyped() {
        write(folder, "de/a/b.json", "{\"m\": {\"x\": 1.10, \"days\": [\"Mo\", {\"y\": true}], \"none\": null}}");
        TranslatorInterface translator = translatorOn(files(folder).open()).build();
        assertThat(Stream.of("m.x", "m.days.0", "m.days.1.y", "m.none").map(id -> text(translator, "de", "a/b", id)))
                .containsExactly("1.10", "Mo", "true", "m.none");
    }

    @Test
    void aFileMapAndAFilePatternPlaceTheCategories() {
        write(folder, "de/oops.properties", "a=mapped");
        write(folder, "my_app_pt_BR.properties", "a=patterned");
        TranslatorInterface translator = translatorOn(files(folder)
                        .withFile("app/error", "oops.properties")
                        .withFilePattern("{category}_{language}")
                        .open())
                .build();
        assertThat(text(translator, "de", "app/error", "a")).isEqualTo("mapped");
        assertThat(text(translator, "pt-BR", "my_app", "a")).isEqualTo("patterned");
    }

    @Test
    void aPatternWithoutACategoryServesTheDefaultOne() {
        write(folder, "de.json", "{\"a\": \"A\"}");
        assertThat(text(
                        translatorOn(files(folder)
                                        .withFilePattern("{language}.json")
                                        .open())
                                .build(),
                        "de",
                        null,
                        "a"))
                .isEqualTo("A");
    }

    @Test
    void aCategoryCannotReachAFile() {
        write(folder, "base/de/app.json", "{}");
        write(folder, "base/secret.json", "{\"a\": \"secret\"}");
        assertThat(text(translatorOn(files(folder.resolve("base")).open()).build(), "de", "../secret", "a"))
                .isEqualTo("a");
    }

    @Test
    void aSyntaxErrorNamesTheFileTheLineAndTheRemedy() {
        Path file = write(folder, "de/app.json", "{\n\"a\": \"x\"\n\"b\": \"y\"}");
        assertThatThrownBy(translatorOn(files(folder).open())::build)
                .isInstanceOf(CatalogException.class)
                .hasMessageContainingAll(file + ", line 3", "comma");
        assertThatThrownBy(translatorOn(files(folder.resolve("absent")).open())::build)
                .hasMessageContaining("does not exist");
    }

    @Test
    void aBrokenMessageIsLoggedWithItsFileAndLine() {
        Path file = write(folder, "de/app.properties", "# note\nok=gut\nbad={n, plural}");
        assertThat(text(translatorOn(files(folder).open()).build(), "de", "app", "bad"))
                .isEqualTo("bad");
        assertThat(log.lines()).singleElement().asString().startsWith(file + ", line 3");
    }

    @Test
    void duplicatesAndRivalFilesAreReportedAndStrayFilesAreNot() {
        write(folder, "de/app.json", "{\"a\": \"1\",\n\"a\": \"2\"}");
        write(folder, "de/app.properties", "a=3\nb=4");
        Stream.of(".DS_Store", "de/._app.json", "de/app.json~", "de/Thumbs.db", "README.md", "..data/de/app.json")
                .forEach(name -> write(folder, name, "\0junk"));
        TranslatorInterface translator = translatorOn(files(folder).open()).build();
        assertThat(Stream.of("a", "b").map(id -> text(translator, "de", "app", id)))
                .containsExactly("2", "4");
        assertThat(log.lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("app.json and", "app.properties both hold app in de"),
                        line -> assertThat(line).contains("\"a\" is on line 1 and again on line 2"));
    }

    @Test
    void propertiesAreReadAsTheJdkReadsThem() throws IOException {
        String content = "a b\n c\\ d : e\\\n   f\\\\\n!no\ng=\\u00e4\\t\\q \nh\ni==j\\\n#k\n\\#l:m\\";
        write(folder, "de/app.properties", content);
        Properties expected = new Properties();
        expected.load(new StringReader(content));
        DomainTranslator domain = translatorOn(files(folder).open()).build().domain("app", Locale.GERMAN);
        assertThat(expected)
                .hasSize(6)
                .allSatisfy((key, value) ->
                        assertThat(domain.translate((String) key)).isEqualTo(value));
    }
}
