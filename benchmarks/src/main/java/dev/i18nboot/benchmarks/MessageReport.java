package dev.i18nboot.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link MessageBenchmark}, and sets each of our results against the faster peer's. */
final class MessageReport {

    private static final int ROUNDS = 3;

    /** ICU4J's formats are large. So few stay in a core's own cache, where its time does not depend on the machine's other work. */
    private static final int FEW_KEYS = 20;

    private static final int WARM_UPS = 5;

    /** The JIT needs about five seconds for ICU4J, which is up to three times slower until then. */
    private static final int WARM_UPS_BESIDE_ICU = 20;

    private record Result(double nanos, long bytes) {

        @Override
        public String toString() {
            return Math.round(nanos) + " ns, " + bytes + " B";
        }
    }

    private MessageReport() {}

    static void print() throws RunnerException {
        Support.head("Message", "Faster peer", "Peer", "`MessageSource`", "Ratio", "`translate`", "Ratio");
        for (Kind kind : Kind.values()) {
            row(kind.title, "rotating", kind, Kind.KEYS);
            if (kind.needsIcu()) {
                row("The same on " + FEW_KEYS + " keys", "rotating", kind, FEW_KEYS);
            }
        }
        row("Two threads on one key", "shared", Kind.STRINGS, 1);
        System.out.println("\nA bare HashMap.get: " + measure("rotating", Kind.PLAIN, Contender.HASH_MAP, Kind.KEYS));
    }

    private static void row(String title, String method, Kind kind, int keys) throws RunnerException {
        Map<Contender, Result> results = new EnumMap<>(Contender.class);
        // Other work on the machine only ever slows a run, so the contenders take turns and each keeps its best.
        for (int round = 0; round < ROUNDS; round++) {
            for (Contender contender : Contender.values()) {
                if (contender.supports(kind) && contender != Contender.HASH_MAP) {
                    results.merge(
                            contender,
                            measure(method, kind, contender, keys),
                            BinaryOperator.minBy(Comparator.comparing(Result::nanos)));
                }
            }
        }
        Result bean = requireNonNull(results.remove(Contender.MESSAGE_SOURCE));
        Result direct = results.remove(Contender.TRANSLATE);
        Map.Entry<Contender, Result> peer =
                Collections.min(results.entrySet(), Comparator.comparing(result -> result.getValue().nanos));
        double peerNanos = peer.getValue().nanos;
        Support.row(
                title,
                peer.getKey().name().toLowerCase(Locale.ROOT),
                peer.getValue(),
                bean,
                peerNanos / bean.nanos,
                direct == null ? "" : direct,
                direct == null ? "" : (Object) (peerNanos / direct.nanos));
    }

    private static Result measure(String method, Kind kind, Contender contender, int keys) throws RunnerException {
        RunResult run = new Runner(new OptionsBuilder()
                        .include("MessageBenchmark." + method)
                        .param("kind", kind.name())
                        .param("contender", contender.name())
                        .param("rotation", String.valueOf(keys))
                        .warmupIterations(kind.needsIcu() ? WARM_UPS_BESIDE_ICU : WARM_UPS)
                        .addProfiler(GCProfiler.class)
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle();
        return new Result(
                run.getPrimaryResult().getStatistics().getMin(),
                Math.round(requireNonNull(run.getSecondaryResults().get("gc.alloc.rate.norm"))
                        .getStatistics()
                        .getPercentile(50)));
    }
}
