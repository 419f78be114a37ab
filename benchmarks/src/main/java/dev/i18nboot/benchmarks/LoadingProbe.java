package dev.i18nboot.benchmarks;

import dev.i18nboot.CategorySource;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.core.MessageFiles;
import dev.i18nboot.core.TranslatorBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.springframework.context.MessageSource;

/** In a JVM of its own, loads one catalog and prints the milliseconds and the megabytes that it retains. */
public final class LoadingProbe {

    private LoadingProbe() {}

    /** Takes a contender, a folder with a small catalog that loads the classes, and the folder to measure. */
    public static void main(String[] arguments) throws IOException {
        Contender contender = Contender.valueOf(arguments[0]);
        load(contender, Path.of(arguments[1]));
        long before = usedHeap();
        long start = System.nanoTime();
        Object loaded = load(contender, Path.of(arguments[2]));
        double millis = (System.nanoTime() - start) / 1e6;
        try {
            System.out.println(millis + " " + (usedHeap() - before) / 1048576.0);
        } finally {
            java.lang.ref.Reference.reachabilityFence(loaded);
        }
    }

    private static Object load(Contender contender, Path folder) throws IOException {
        if (contender != Contender.TRANSLATE) {
            MessageSource source = contender.springs(folder);
            check(source.getMessage(LoadingReport.key(0), null, Contender.RUSSIA));
            return source;
        }
        TranslatorInterface translator = new TranslatorBuilder()
                .addCategorySource(CategorySource.of(
                        "*",
                        MessageFiles.at("file:" + folder)
                                .withMaxFileSize(1L << 30)
                                .open()))
                .build();
        check(translator.translate(LoadingReport.key(0), Map.of(), null, Contender.RUSSIA));
        return translator;
    }

    private static void check(String text) {
        if (!text.equals(LoadingReport.text(0))) {
            throw new IllegalStateException("The catalog gave " + text);
        }
    }

    private static long usedHeap() {
        System.gc();
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
