package dev.i18nboot.benchmarks;

import dev.i18nboot.internal.catalog.CatalogDocument;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.language.Language;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/** Loads 100,000 and 1,000,000 messages in each format, and as Spring's bundles. */
final class LoadingReport {

    private static final int[] SIZES = {100_000, 1_000_000};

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
            for (FileFormat format : FileFormat.values()) {
                for (int size : new int[] {100, SIZES[0], SIZES[1]}) {
                    write(work.resolve(format + "-" + size), format, size);
                }
                row(format.name(), Contender.TRANSLATE, work, format);
            }
            row("Spring, bundle", Contender.BUNDLE, work, FileFormat.PROPERTIES);
            row("Spring, reloadable", Contender.RELOADABLE, work, FileFormat.PROPERTIES);
        } finally {
            FileSystemUtils.deleteRecursively(work);
        }
    }

    private static void write(Path folder, FileFormat format, int size) throws IOException {
        CatalogDocument document = new CatalogDocument();
        IntStream.range(0, size).forEach(i -> document.add(new Entry(key(i), text(i), 0)));
        byte[] content = format.write(
                document, new CatalogTarget("benchmark", "app", Language.of(Contender.RUSSIA), Language.of(Locale.US)));
        Support.write(folder.resolve("ru/app." + format.extensions().get(0)), content);
        if (format == FileFormat.PROPERTIES) {
            Support.write(folder.resolve("bundle_ru.properties"), content);
        }
    }

    private static void row(String title, Contender contender, Path work, FileFormat format)
            throws IOException, InterruptedException {
        List<Object> cells = new ArrayList<>(List.of(title));
        for (int size : SIZES) {
            List<double[]> runs = new ArrayList<>();
            for (int i = 0; i < (format == FileFormat.PROPERTIES ? 3 : 1); i++) {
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
