package dev.i18nboot.cli.internal.migrate;

import dev.i18nboot.internal.bundles.Bundles;
import java.time.Instant;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The arguments that a text is tried with. */
final class Samples {
    private static final int MAX_ARGUMENTS = 100;
    private static final Pattern LIMIT = Pattern.compile("(-?\\d{1,9}(?:\\.\\d++)?)\\s*+[#<≤]");
    private static final Instant MOMENT = Instant.parse("2031-03-09T15:04:05Z");
    static final Number LARGE = 12345;

    private Samples() {}

    /** One set for each number that a choice tells apart. A bare placeholder gets a text. */
    static List<Object[]> of(String text, Set<String> numbers) {
        Map<String, Set<String>> types = Bundles.argumentsOf(text);
        Set<Number> counts = new LinkedHashSet<>(List.of(2));
        if (types.keySet().stream().anyMatch(numbers::contains)) {
            counts.addAll(List.of(0, 1, 1.5, -1, LARGE, 12345.678, 2.675));
            LIMIT.matcher(text)
                    .results()
                    .map(limit -> Double.parseDouble(limit.group(1)))
                    .forEach(limit -> counts.addAll(List.of(limit, limit + 0.25)));
        }
        return counts.stream()
                .map(count -> arguments(types, numbers, count, position -> "<" + position + ">"))
                .toList();
    }

    /** One set that shows how a region groups its digits. */
    static Object[] withMillions(String text, Set<String> numbers) {
        return arguments(Bundles.argumentsOf(text), numbers, 1234567.5, position -> "<" + position + ">");
    }

    /** One set with a number for each bare placeholder. */
    static Object[] withBareNumbers(String text, Set<String> numbers) {
        return arguments(Bundles.argumentsOf(text), numbers, 2, position -> LARGE);
    }

    private static Object[] arguments(
            Map<String, Set<String>> types, Set<String> numbers, Number count, IntFunction<Object> bare) {
        int last = types.keySet().stream().mapToInt(Integer::parseInt).max().orElse(0);
        return IntStream.rangeClosed(0, Math.min(last, MAX_ARGUMENTS))
                .mapToObj(position -> {
                    Set<String> used = types.getOrDefault(Integer.toString(position), Set.of());
                    return used.contains("date") || used.contains("time")
                            ? Date.from(MOMENT)
                            : numbers.contains(Integer.toString(position)) ? count : bare.apply(position);
                })
                .toArray();
    }
}
