package dev.i18nboot.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.util.FileSystemUtils;

/** One kind of message from one contender. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+UseG1GC", "-XX:+AlwaysPreTouch", "-Duser.timezone=Europe/Moscow"
        })
public class MessageBenchmark {

    @Param
    public Kind kind = Kind.PLAIN;

    @Param
    public Contender contender = Contender.MESSAGE_SOURCE;

    /** How many keys take turns. */
    @Param("" + Kind.KEYS)
    public int rotation = Kind.KEYS;

    private final String[] keys = new String[Kind.KEYS];
    private final Object[][] arguments = new Object[Kind.KEYS][];
    private final List<Map<String, Object>> parameters = new ArrayList<>();
    private Contender.Call call = (key, positional, named, withDefault) -> key;
    private boolean withDefault;
    private int next;

    @Setup
    public void setUp() throws IOException {
        Path folder = Files.createTempDirectory("i18n-benchmark");
        call = contender.create(folder);
        withDefault = kind == Kind.MISSING;
        // An application uses all kinds of message, so the JIT sees all of them before one is measured.
        for (int i = 0; i < 10 * Kind.KEYS; i++) {
            for (Kind each : Kind.values()) {
                int n = i % Kind.KEYS;
                String text = contender.supports(each)
                        ? call.get(each.key(n), each.arguments(n), each.parameters(n), each == Kind.MISSING)
                        : null;
                if (text != null && each != Kind.MISSING && (!text.endsWith("№" + n) || text.contains("{"))) {
                    throw new IllegalStateException(contender + " gave " + text);
                }
            }
        }
        FileSystemUtils.deleteRecursively(folder);
        for (int i = 0; i < Kind.KEYS; i++) {
            keys[i] = kind.key(i);
            arguments[i] = kind.arguments(i);
            parameters.add(kind.parameters(i));
        }
        // As in a running application, what was cached lies in the old generation and not among its own garbage.
        System.gc();
    }

    @Benchmark
    public @Nullable String rotating() {
        int i = next;
        next = i + 1 == rotation ? 0 : i + 1;
        return call.get(keys[i], arguments[i], parameters.get(i), withDefault);
    }

    @Benchmark
    @Threads(2)
    public @Nullable String shared() {
        return call.get(keys[0], arguments[0], parameters.get(0), false);
    }
}
