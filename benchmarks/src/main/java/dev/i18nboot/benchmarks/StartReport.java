package dev.i18nboot.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.util.FileSystemUtils;

/** Starts the sample's jar in turns with and without the starter, and times its first page. */
final class StartReport {

    private static final int ROUNDS = 7;
    private static final Pattern PORT = Pattern.compile("started on port (\\d+)");

    private StartReport() {}

    static void print() throws Exception {
        Path sample = Support.built("sample-app");
        Path standIns = Files.createTempDirectory("i18n-benchmark");
        String name = WithoutStarter.class.getName().replace('.', '/') + ".class";
        try (InputStream in = requireNonNull(StartReport.class.getClassLoader().getResourceAsStream(name))) {
            Support.write(standIns.resolve(name), in.readAllBytes());
        }
        List<double[]> with = new ArrayList<>();
        List<double[]> without = new ArrayList<>();
        for (int i = 0; i < ROUNDS; i++) {
            with.add(start(sample, standIns, "--i18n.enabled=true", "--spring.main.banner-mode=off"));
            without.add(start(
                    sample,
                    standIns,
                    "--i18n.enabled=false",
                    "--spring.main.sources=" + WithoutStarter.class.getName()));
        }
        FileSystemUtils.deleteRecursively(standIns);
        Support.head("", "Without the starter: ms", "With it: ms", "Ratio");
        Support.row("Start", best(without, 0), best(with, 0), best(with, 0) / best(without, 0));
        Support.row("First page in Russian", "", best(with, 1), "");
        Support.row("The same page again", "", best(with, 2), "");
    }

    private static double best(List<double[]> runs, int column) {
        return runs.stream().mapToDouble(run -> run[column]).min().orElseThrow();
    }

    private static double[] start(Path sample, Path standIns, String enabled, String setting)
            throws IOException, InterruptedException {
        long start = System.nanoTime();
        Process process = Support.java(
                        "-Dloader.path=" + standIns,
                        "-cp",
                        sample.toString(),
                        "org.springframework.boot.loader.launch.PropertiesLauncher",
                        "--server.address=127.0.0.1",
                        "--server.port=0",
                        enabled,
                        setting)
                .start();
        try (BufferedReader log = process.inputReader(UTF_8)) {
            String port = "";
            for (String line = log.readLine(); line != null; line = log.readLine()) {
                Matcher started = PORT.matcher(line);
                port = started.find() ? started.group(1) : port;
                if (line.contains("Started ShopApplication")) {
                    double millis = (System.nanoTime() - start) / 1e6;
                    return enabled.endsWith("true")
                            ? new double[] {millis, page(port), page(port)}
                            : new double[] {millis};
                }
            }
            throw new IllegalStateException(sample + " did not start. Build it with mvn package.");
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    private static double page(String port) throws IOException {
        long start = System.nanoTime();
        try (InputStream page =
                URI.create("http://127.0.0.1:" + port + "/?lang=ru").toURL().openStream()) {
            page.transferTo(OutputStream.nullOutputStream());
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
