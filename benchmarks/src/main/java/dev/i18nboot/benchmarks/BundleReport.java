package dev.i18nboot.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link BundleBenchmark}, and sets each home against plain Spring. */
final class BundleReport {
    private static final int ROUNDS = 3;

    /** Thymeleaf is much code for the JIT. */
    private static final int WARM_UPS_FOR_A_PAGE = 20;

    private BundleReport() {}

    static void print(boolean pageOnly) throws RunnerException {
        Support.head("Message", "Spring: ns", "Bundles, idle", "Bundles, in use", "Catalogs");
        for (Kind kind : Home.kinds().filter(each -> !pageOnly).toList()) {
            row(kind.title, "message", kind, 5);
        }
        row("The page", "page", Kind.PLAIN, WARM_UPS_FOR_A_PAGE);
    }

    private static void row(String title, String method, Kind kind, int warmUps) throws RunnerException {
        Map<Home, Double> nanos = new EnumMap<>(Home.class);
        for (int round = 0; round < ROUNDS; round++) {
            for (Home home : Home.values()) {
                RunResult run = new Runner(new OptionsBuilder()
                                .include("BundleBenchmark." + method)
                                .param("kind", kind.name())
                                .param("home", home.name())
                                .warmupIterations(warmUps)
                                .verbosity(VerboseMode.SILENT)
                                .shouldFailOnError(true)
                                .build())
                        .runSingle();
                nanos.merge(home, run.getPrimaryResult().getStatistics().getMin(), Math::min);
            }
        }
        double spring = requireNonNull(nanos.remove(Home.SPRING));
        Support.row(Stream.<Object>concat(
                        Stream.of(title, spring), nanos.values().stream().map(ours -> spring / ours))
                .toArray());
    }
}
