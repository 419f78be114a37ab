package dev.i18nboot.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link BundleBenchmark} and {@link PageProbe}, and sets each home against plain Spring. */
final class BundleReport {
    private static final int ROUNDS = 3;

    private BundleReport() {}

    static void print(boolean pageOnly) throws RunnerException, IOException, InterruptedException {
        Support.head("Message", "Spring: ns", "Bundles, idle", "Bundles, in use", "Catalogs");
        for (Kind kind : Home.kinds().filter(each -> !pageOnly).toList()) {
            row(kind);
        }
        for (int run = 1; run <= ROUNDS; run++) {
            double[] page = Support.measureIn("512m", PageProbe.class);
            Support.row("The page, run " + run, page[0], page[1], page[2], page[3]);
        }
    }

    private static void row(Kind kind) throws RunnerException {
        Map<Home, Double> nanos = new EnumMap<>(Home.class);
        for (int round = 0; round < ROUNDS; round++) {
            for (Home home : Home.values()) {
                RunResult run = new Runner(new OptionsBuilder()
                                .include("BundleBenchmark.message")
                                .param("kind", kind.name())
                                .param("home", home.name())
                                .verbosity(VerboseMode.SILENT)
                                .shouldFailOnError(true)
                                .build())
                        .runSingle();
                nanos.merge(home, run.getPrimaryResult().getStatistics().getMin(), Math::min);
            }
        }
        double spring = requireNonNull(nanos.remove(Home.SPRING));
        Support.row(Stream.<Object>concat(
                        Stream.of(kind.title, spring), nanos.values().stream().map(ours -> spring / ours))
                .toArray());
    }
}
