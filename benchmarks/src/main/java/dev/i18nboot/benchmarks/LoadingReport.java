package dev.i18nboot.benchmarks;

import dev.i18nboot.core.MessageFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/** Loads 100,000 and 1,000,000 messages in each format, and as Spring's bundles. */
final class LoadingReport {

    private static final int[] SIZES = {100_000, 1_000_000};

    private static final List<String> FORMATS = List.of("json", "properties", "yml", "po", "mo", "xlf", "arb", "php");

    private LoadingReport() {}

    static String key(int i) {
        return "shop.message" + i;
    }

    static String text(int i) {
        return "Заказ " + i + (i % 4 == 3 ? " для {0}" : " отправлен");
    }

    static void print() throws IOException, InterruptedException {
        Path work = Files.createTempDirectory("i18n-benchmark");
        try {
            Support.head("Format", "100,000: ms", "MB", "1,000,000: ms", "MB");
            for (String format : FORMATS) {
                for (int size : new int[] {100, SIZES[0], SIZES[1]}) {
                    write(work.resolve(format + "-" + size), format, size);
                }
                row("`." + format + "`", Contender.TRANSLATE, work, format);
            }
            row("Spring, bundle", Contender.BUNDLE, work, "properties");
            row("Spring, reloadable", Contender.RELOADABLE, work, "properties");
        } finally {
            FileSystemUtils.deleteRecursively(work);
        }
    }

    private static void write(Path folder, String format, int size) throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        IntStream.range(0, size).forEach(i -> texts.put(key(i), text(i)));
        MessageFiles.at("file:" + folder)
                .withFilePattern("{language}/{category}." + format)
                .withMaxFileSize(Integer.MAX_VALUE)
                .open()
                .write("app", Locale.forLanguageTag("ru"), texts);
        if (format.equals("properties")) {
            Files.copy(folder.resolve("ru/app.properties"), folder.resolve("bundle_ru.properties"));
        }
    }

    private static void row(String title, Contender contender, Path work, String format)
            throws IOException, InterruptedException {
        List<Object> cells = new ArrayList<>(List.of(title));
        for (int size : SIZES) {
            List<double[]> runs = new ArrayList<>();
            for (int i = 0; i < (format.equals("properties") ? 3 : 1); i++) {
                runs.add(Support.measureIn(
                        "2g",
                        LoadingProbe.class,
                        contender.name(),
                        work.resolve(format + "-100").toString(),
                        work.resolve(format + "-" + size).toString()));
            }
            cells.add(runs.stream().mapToDouble(run -> run[0]).min().orElseThrow());
            cells.add(runs.get(0)[1]);
        }
        Support.row(cells.toArray());
    }
}
