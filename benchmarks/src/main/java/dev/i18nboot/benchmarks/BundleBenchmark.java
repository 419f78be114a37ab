package dev.i18nboot.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.MessageSource;
import org.springframework.util.FileSystemUtils;

/** One kind of message from one home. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
        value = 1,
        jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+UseG1GC", "-XX:+AlwaysPreTouch", "-Duser.timezone=Europe/Moscow"
        })
@SuppressWarnings("NullAway.Init") // JMH calls setUp
public class BundleBenchmark {
    @Param
    public Home home = Home.SPRING;

    @Param
    public Kind kind = Kind.PLAIN;

    private final String[] keys = new String[Kind.KEYS];
    private final Object[][] arguments = new Object[Kind.KEYS][];
    private MessageSource source;
    private int next;

    @Setup
    public void setUp() throws IOException {
        Path folder = Files.createTempDirectory("i18n-benchmark");
        source = home.start(folder).getBean(MessageSource.class);
        // An application uses all kinds of message, so the JIT sees all of them before one is measured.
        for (int i = 0; i < 10 * Kind.KEYS; i++) {
            int n = i % Kind.KEYS;
            Home.kinds().forEach(each -> get(each, each.key(n), each.arguments(n)));
        }
        for (int i = 0; i < Kind.KEYS; i++) {
            keys[i] = kind.key(i);
            arguments[i] = kind.arguments(i);
        }
        FileSystemUtils.deleteRecursively(folder);
        System.gc();
    }

    private @Nullable String get(Kind asked, String key, Object[] values) {
        return asked == Kind.MISSING
                ? source.getMessage(key, values, "Нет текста", Contender.RUSSIA)
                : source.getMessage(key, values, Contender.RUSSIA);
    }

    @Benchmark
    public @Nullable String message() {
        int i = next;
        next = i + 1 == Kind.KEYS ? 0 : i + 1;
        return get(kind, keys[i], arguments[i]);
    }
}
