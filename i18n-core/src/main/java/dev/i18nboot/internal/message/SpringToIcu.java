package dev.i18nboot.internal.message;

import java.text.ChoiceFormat;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Rewrites a bundle's text so that ICU shows what Spring does. */
public final class SpringToIcu {
    private static final Pattern NAME = Pattern.compile("\\$?\\{(\\d++|\\p{L}[\\p{L}\\p{N}_.-]*+)}");
    private static final Pattern SYNTAX = Pattern.compile("(?:(?<!\\p{L})\\{[\\w.-]++}|[{}])[{}']*+|'");
    private static final Pattern SYNTAX_IN_CHOICE = Pattern.compile("[{}|][{}|']*+|'");

    private SpringToIcu() {}

    /**
     * For a text that Spring shows as it is written.
     *
     * @param staysOpen whether a name in braces is to be a placeholder. ICU shows one that gets no value as it is written.
     */
    public static String fromPlain(String text, Predicate<String> staysOpen) {
        StringBuilder out = new StringBuilder();
        Matcher name = NAME.matcher(text);
        int from = 0;
        while (name.find()) {
            // The build may fill in a ${name}.
            if ((staysOpen.test(name.group(1)) || name.group().startsWith("$"))
                    && !name.group(1).matches("0\\d+|\\d{5,}")) {
                boolean isValue = name.group().equals("${validatedValue}") && staysOpen.test(name.group(1));
                int brace = name.start(1) - 1;
                out.append(fixed(text.substring(from, isValue ? name.start() : brace), SYNTAX, false))
                        .append(text, brace, name.end());
                from = name.end();
            }
        }
        return out.append(fixed(text.substring(from), SYNTAX, true)).toString();
    }

    /** For a text that gets arguments. Throws {@link BrokenMessageException} if Spring cannot format it. */
    public static String fromPattern(String text, Set<String> numbers) {
        return pattern(SpringPattern.of(text), numbers, false);
    }

    private static String pattern(SpringPattern pattern, Set<String> numbers, boolean inChoice) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < pattern.texts().size(); i++) {
            boolean isLast = i == pattern.placeholders().size();
            out.append(fixed(pattern.texts().get(i), inChoice ? SYNTAX_IN_CHOICE : SYNTAX, isLast && !inChoice));
            if (!isLast) {
                out.append(placeholder(pattern.placeholders().get(i), numbers));
            }
        }
        return out.toString();
    }

    private static String placeholder(SpringPattern.Placeholder placeholder, Set<String> numbers) {
        String name = Integer.toString(placeholder.position());
        String type = placeholder.type().isEmpty() && numbers.contains(name) ? "number" : placeholder.type();
        String style = type.equals("choice") ? choice(placeholder, numbers) : placeholder.style();
        return "{" + name + (type.isEmpty() ? "" : "," + type) + (style.isBlank() ? "" : "," + style) + "}";
    }

    private static String choice(SpringPattern.Placeholder choice, Set<String> numbers) {
        double[] limits = new ChoiceFormat(choice.style()).getLimits();
        List<String> branches = choice.branches();
        return IntStream.range(0, limits.length)
                .mapToObj(i -> limit(limits[i])
                        + (branches.get(i).contains("{")
                                ? pattern(SpringPattern.of(branches.get(i)), numbers, true)
                                : fixed(branches.get(i), SYNTAX_IN_CHOICE, false)))
                .collect(Collectors.joining("|"));
    }

    /** The JDK keeps {@code 1<} as the next number after 1. */
    private static String limit(double limit) {
        if (!Double.isFinite(limit) || limit == -Double.MAX_VALUE) {
            return limit > 0 ? "∞#" : limit == -Double.MAX_VALUE ? "-∞<" : "-∞#";
        }
        String reached = Numbers.plain(limit);
        String passed = Numbers.plain(Math.nextDown(limit));
        return passed.length() + 5 < reached.length() ? passed + "<" : reached + "#";
    }

    /** Quotes what ICU would take for syntax. An apostrophe stays single where ICU shows it so. */
    private static String fixed(String text, Pattern syntax, boolean endsTheMessage) {
        return syntax.matcher(text).replaceAll(found -> {
            if (!found.group().equals("'")) {
                return Matcher.quoteReplacement("'" + found.group().replace("'", "''") + "'");
            }
            boolean isHarmless = found.end() == text.length()
                    ? endsTheMessage && found.start() > 0
                    : "'{}|".indexOf(text.charAt(found.end())) < 0;
            return isHarmless && !text.startsWith("'", found.start() - 1) ? "'" : "''";
        });
    }
}
