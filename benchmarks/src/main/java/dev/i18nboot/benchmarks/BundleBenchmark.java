package dev.i18nboot.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/** One kind of message, or a whole Thymeleaf page, from one home. */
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
    private static final int ON_THE_PAGE = 200;
    private static final List<Kind> WITH_ARGUMENTS = List.of(Kind.STRINGS, Kind.NUMBER, Kind.DATE);

    @Param
    public Home home = Home.SPRING;

    @Param
    public Kind kind = Kind.PLAIN;

    private final String[] keys = new String[Kind.KEYS];
    private final Object[][] arguments = new Object[Kind.KEYS][];
    private final SpringTemplateEngine engine = new SpringTemplateEngine();
    private final Context model = new Context(Contender.RUSSIA);
    private MessageSource source;
    private String template;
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
        template = folder.resolve("page.html").toString();
        Files.writeString(Path.of(template), template());
        engine.setTemplateResolver(new FileTemplateResolver());
        engine.setMessageSource(source);
        String page = page();
        if (page.contains("??") || page.contains("{") || !page.contains("№" + (ON_THE_PAGE - 1))) {
            throw new IllegalStateException(home + " gave " + page);
        }
        FileSystemUtils.deleteRecursively(folder);
        System.gc();
    }

    /** Every fifth message takes arguments from the model. */
    private String template() {
        StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html><body>\n");
        for (int i = 0; i < ON_THE_PAGE; i++) {
            Kind each = i % 5 == 0 ? WITH_ARGUMENTS.get(i % WITH_ARGUMENTS.size()) : Kind.PLAIN;
            List<String> variables = new ArrayList<>();
            for (Object value : each.arguments(i)) {
                String name = "v" + i + "_" + variables.size();
                model.setVariable(name, value);
                variables.add("${" + name + "}");
            }
            page.append("<p th:text=\"#{")
                    .append(each.key(i))
                    .append(variables.isEmpty() ? "" : "(" + String.join(", ", variables) + ")")
                    .append("}\"></p>\n");
        }
        return page.append("</body></html>\n").toString();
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

    @Benchmark
    public String page() {
        return engine.process(template, model);
    }
}
