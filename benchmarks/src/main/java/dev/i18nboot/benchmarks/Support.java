package dev.i18nboot.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.i18nboot.catalog.Catalogs;
import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the reports share. */
final class Support {

    private Support() {}

    static void row(Object... cells) {
        System.out.println(Stream.of(cells)
                .map(cell -> cell instanceof Double number
                        ? String.format(Locale.ROOT, number < 20 ? "%.2f" : "%.0f", number)
                        : cell.toString())
                .collect(Collectors.joining(" | ", "| ", " |")));
    }

    static void head(String... titles) {
        row((Object[]) titles);
        row(Collections.nCopies(titles.length, "---").toArray());
    }

    static ProcessBuilder java(String... arguments) {
        return new ProcessBuilder(Stream.concat(
                                Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString()),
                                Stream.of(arguments))
                        .toList())
                .redirectError(ProcessBuilder.Redirect.INHERIT);
    }

    /** Runs a class in a fresh JVM, and returns the numbers that it prints. */
    static double[] measureIn(String heap, Class<?> main, String... arguments)
            throws IOException, InterruptedException {
        ProcessBuilder builder =
                java("-Xms" + heap, "-Xmx" + heap, "-cp", System.getProperty("java.class.path"), main.getName());
        builder.command(
                Stream.concat(builder.command().stream(), Stream.of(arguments)).toList());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(main.getSimpleName() + " failed: " + output);
        }
        return Stream.of(output.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }

    static void write(Path file, byte[] content) throws IOException {
        Files.createDirectories(requireNonNull(file.getParent()));
        Files.write(file, content);
    }

    /** The executable jar of another module. */
    static Path built(String module) throws URISyntaxException {
        return Path.of(Support.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .resolveSibling("../../" + module + "/target/" + module + ".jar")
                .normalize();
    }

    static URLClassLoader loaderOf(Path folder) throws IOException {
        return new URLClassLoader(new URL[] {folder.toUri().toURL()});
    }

    /** The median time of the work in milliseconds. Both steps get the round's number, and the first is not timed. */
    static double median(int rounds, IntConsumer before, IntConsumer work) {
        double[] millis = new double[rounds];
        for (int i = 0; i < rounds; i++) {
            before.accept(i);
            long start = System.nanoTime();
            work.accept(i);
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return millis[rounds / 2];
    }

    static void expect(Catalogs catalogs, String category, String id, String german) {
        String text = catalogs.translator().translate(id, Map.of(), category, Locale.GERMAN);
        if (!text.equals(german)) {
            throw new IllegalStateException(id + " gave " + text + ", not " + german);
        }
    }
}
