package dev.i18nboot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What one module may name of another's {@code internal} packages. Anything else goes through the public API. */
class BordersTest {
    private static Set<String> namedOutside(String module, String internalPackage) throws IOException {
        Pattern name = Pattern.compile(Pattern.quote(internalPackage) + "\\.((?:[a-z]+\\.)*(?:[A-Z]\\w*|\\*))");
        Set<String> named = new TreeSet<>();
        for (File other : new File("..")
                .listFiles(folder ->
                        !folder.getName().equals(module) && new File(folder, "src/main/java").isDirectory())) {
            try (Stream<Path> files = Files.walk(other.toPath().resolve("src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    name.matcher(Files.readString(file)).results().forEach(found -> named.add(found.group(1)));
                }
            }
        }
        return named;
    }

    @Test
    void fifteenOfTheCoresHelpersCrossItsBorder() throws IOException {
        assertThat(namedOutside("i18n-core", "dev.i18nboot.internal"))
                .containsExactly(
                        "bundles.Bundles",
                        "document.CatalogDocument",
                        "document.Entry",
                        "engine.CodeLookups",
                        "files.CatalogFolder",
                        "files.ClassPath",
                        "files.LocalFiles",
                        "formats.FileFormat",
                        "jdbc.MessageRows",
                        "language.Language",
                        "names.MessageIds",
                        "settings.Setting",
                        "settings.SourceSettings",
                        "support.Excerpt",
                        "support.InvalidValueException");
    }

    @Test
    void fifteenOfTheModelsHelpersCrossItsBorder() throws IOException {
        assertThat(namedOutside("i18n-model", "dev.i18nboot.model.internal"))
                .containsExactly(
                        "ActiveScenario",
                        "Attribute",
                        "Containers",
                        "DefaultModels",
                        "FinishedTexts",
                        "FormAnnotations",
                        "FormClass",
                        "FormError",
                        "FormTexts",
                        "IcuMessageInterpolator",
                        "InsertedTexts",
                        "ProviderTexts",
                        "SafeAssignment",
                        "SafeCopy",
                        "Scenarios");
    }
}
