package dev.i18nboot.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.i18nboot.CategorySource;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.core.MessageFiles;
import dev.i18nboot.core.TranslatorBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/** Times a reload after one file of 5,000 messages has changed, among 20 and among 200 such files. */
final class ReloadReport {
    private static final int MESSAGES = 5_000;

    private ReloadReport() {}

    static void print() throws IOException {
        measure(20); // for the JIT
        Map<String, Double> small = measure(20);
        Map<String, Double> large = measure(200);
        Support.head("", "20 files: ms", "200 files: ms", "Ratio");
        small.forEach((title, millis) -> Support.row(
                title, millis, requireNonNull(large.get(title)), requireNonNull(large.get(title)) / millis));
    }

    private static Map<String, Double> measure(int files) throws IOException {
        Path folder = Files.createTempDirectory("i18n-benchmark");
        try {
            String content = IntStream.range(0, MESSAGES)
                    .mapToObj(i -> LoadingReport.key(i) + "=" + LoadingReport.text(i) + "\n")
                    .collect(Collectors.joining());
            for (int i = 0; i < files; i++) {
                Support.write(
                        folder.resolve((i % 10 == 0 ? "de" : Locale.getISOLanguages()[i % 10]) + "/part" + i / 10
                                + ".properties"),
                        content.getBytes(UTF_8));
            }
            Catalogs catalogs = on(folder);
            Map<String, Double> times = new LinkedHashMap<>();
            times.put("Reading everything", Support.median(5, i -> {}, i -> on(folder)));
            times.put(
                    "A reload after one file has changed",
                    Support.median(
                            51,
                            i -> replace(folder.resolve("de/part0.properties"), content + "changed=Text " + i),
                            i -> {
                                catalogs.reload();
                                Support.expect(catalogs, "part0", "changed", "Text " + i);
                            }));
            times.put("An idle poll", Support.median(51, i -> {}, i -> catalogs.poll("files")));
            return times;
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static Catalogs on(Path folder) {
        return new TranslatorBuilder()
                .addCategorySource(
                        CategorySource.of("*", MessageFiles.at("file:" + folder).open()))
                .buildCatalogs();
    }

    private static void replace(Path file, String content) {
        try {
            Files.writeString(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
