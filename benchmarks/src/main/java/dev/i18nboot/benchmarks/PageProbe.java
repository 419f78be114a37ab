package dev.i18nboot.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.springframework.util.FileSystemUtils;
import org.thymeleaf.context.Context;
import org.thymeleaf.spring6.SpringTemplateEngine;
import org.thymeleaf.templateresolver.FileTemplateResolver;

/**
 * Renders one Thymeleaf page from each {@link Home} in turn. Prints plain Spring's time in nanoseconds, and the ratio of each other home.
 * They share a JVM, because what the JIT makes of Thymeleaf differs more between two runs than the homes do.
 */
public final class PageProbe {
    private static final int MESSAGES = 200;
    private static final int WARM_UPS = 1000;
    private static final int ROUNDS = 501;
    private static final int PAGES_IN_A_TURN = 25;
    private static final List<Kind> WITH_ARGUMENTS = List.of(Kind.STRINGS, Kind.NUMBER, Kind.DATE);

    private PageProbe() {}

    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory("i18n-benchmark");
        Context model = new Context(Contender.RUSSIA);
        String template =
                Files.writeString(folder.resolve("page.html"), template(model)).toString();
        List<Supplier<String>> pages = new ArrayList<>();
        for (Home home : Home.values()) {
            SpringTemplateEngine engine = new SpringTemplateEngine();
            engine.setTemplateResolver(new FileTemplateResolver());
            engine.setMessageSource(home.start(folder.resolve(home.name())));
            String page = engine.process(template, model);
            if (page.contains("??") || page.contains("{") || !page.contains("№" + (MESSAGES - 1))) {
                throw new IllegalStateException(home + " gave " + page);
            }
            pages.add(() -> engine.process(template, model));
        }
        double[][] results = new double[pages.size()][ROUNDS];
        for (int round = -WARM_UPS; round < ROUNDS; round++) {
            double spring = nanos(pages.get(0));
            for (int i = 0; i < pages.size(); i++) {
                results[i][Math.max(0, round)] = i == 0 ? spring : spring / nanos(pages.get(i));
            }
        }
        FileSystemUtils.deleteRecursively(folder);
        System.out.println(Stream.of(results)
                .map(each -> String.valueOf(DoubleStream.of(each).sorted().toArray()[ROUNDS / 2]))
                .collect(Collectors.joining(" ")));
    }

    private static double nanos(Supplier<String> page) {
        long start = System.nanoTime();
        for (int i = 0; i < PAGES_IN_A_TURN; i++) {
            if (page.get().isEmpty()) {
                throw new IllegalStateException("The page is empty");
            }
        }
        return (double) (System.nanoTime() - start) / PAGES_IN_A_TURN;
    }

    /** Every fifth message takes arguments from the model. */
    private static String template(Context model) {
        StringBuilder page = new StringBuilder("<!DOCTYPE html>\n<html><body>\n");
        for (int i = 0; i < MESSAGES; i++) {
            Kind kind = i % 5 == 0 ? WITH_ARGUMENTS.get(i % WITH_ARGUMENTS.size()) : Kind.PLAIN;
            List<String> variables = new ArrayList<>();
            for (Object value : kind.arguments(i)) {
                String name = "v" + i + "_" + variables.size();
                model.setVariable(name, value);
                variables.add("${" + name + "}");
            }
            page.append("<p th:text=\"#{")
                    .append(kind.key(i))
                    .append(variables.isEmpty() ? "" : "(" + String.join(", ", variables) + ")")
                    .append("}\"></p>\n");
        }
        return page.append("</body></html>\n").toString();
    }
}
