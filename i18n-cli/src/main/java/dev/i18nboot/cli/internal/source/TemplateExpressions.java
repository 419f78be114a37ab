package dev.i18nboot.cli.internal.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds <code>#{...}</code>, {@code #i18n.msg} and {@code #messages} in a Thymeleaf expression. */
final class TemplateExpressions {

    private static final Pattern START =
            Pattern.compile("#\\{|#i18n\\.msg\\(|#messages\\.msg(OrNull)?(WithParams)?\\(");
    private static final Pattern MAP = Pattern.compile("(?s)(?:\\$\\{\\s*)?\\{(.*?)}(?:\\s*})?");
    private static final Pattern PREPROCESSED = Pattern.compile("__.*?__|[$*]\\{[^}]*}");

    private TemplateExpressions() {}

    static void scan(String expression, int line, List<Call> calls) {
        for (MatchResult start : START.matcher(expression).results().toList()) {
            String inside =
                    expression.substring(start.end(), start.end() + end(expression.substring(start.end()), ")}"));
            int at = line + lineBreaks(expression, start.start());
            if (start.group().equals("#{")) {
                int open = inside.strip().endsWith(")") ? end(inside, "(") : inside.length();
                List<String> arguments = open == inside.length()
                        ? List.of()
                        : split(inside.substring(open + 1, inside.lastIndexOf(')')), ',');
                texts(inside.substring(0, open), true)
                        .forEach(code -> calls.add(Call.ofCode(at, code, names(arguments))));
            } else {
                List<String> arguments = split(inside, ',');
                texts(arguments.get(0), false)
                        .forEach(code -> calls.add(Call.ofCode(
                                at,
                                code,
                                start.group(2) != null ? null : names(arguments.subList(1, arguments.size())))));
            }
        }
    }

    static int lineBreaks(String text, int end) {
        return (int) text.chars().limit(end).filter(c -> c == '\n').count();
    }

    /** Inside <code>#{...}</code> a bare word is a key, and inside <code>${...}</code> a variable. */
    private static List<Text> texts(String expression, boolean wordsAreKeys) {
        String key = expression.strip();
        if (key.startsWith("${") && end(key.substring(2), "}") == key.length() - 3) {
            return texts(key.substring(2, key.length() - 1), false);
        }
        List<String> condition = split(key, '?');
        List<String> branches = condition.size() == 2 ? split(condition.get(1), ':') : List.of();
        if (branches.size() == 2) {
            return branches.stream()
                    .flatMap(branch -> texts(branch, wordsAreKeys).stream())
                    .toList();
        }
        return List.of(split(key, '+').stream()
                .map(part -> part(part, wordsAreKeys))
                .reduce(Text::plus)
                .orElseThrow());
    }

    private static Text part(String part, boolean wordsAreKeys) {
        if (part.length() > 1 && part.startsWith("'") && part.endsWith("'")) {
            String literal = part.substring(1, part.length() - 1);
            return Text.of(wordsAreKeys ? literal.replaceAll("\\\\(['\\\\])", "$1") : literal.replace("''", "'"));
        }
        return wordsAreKeys
                ? Text.of(PREPROCESSED.matcher(part.replaceAll("^\\||\\|$", "")).replaceAll(Text.UNKNOWN))
                : Text.COMPUTED;
    }

    private static @Nullable Set<String> names(List<String> arguments) {
        if (arguments.size() != 1 || arguments.get(0).matches("(?s)['\\d].*")) {
            return Call.positions(arguments.size());
        }
        Matcher map = MAP.matcher(arguments.get(0));
        return map.matches()
                ? split(map.group(1), ',').stream()
                        .map(pair -> split(pair, ':').get(0).replace("'", ""))
                        .collect(Collectors.toSet())
                : null;
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        for (int from = 0; from <= text.length(); ) {
            int to = from + end(text.substring(from), String.valueOf(separator));
            parts.add(text.substring(from, to).strip());
            from = to + 1;
        }
        return parts;
    }

    /** The index of the first of these signs outside quotes and brackets, or the length. */
    private static int end(String text, String signs) {
        int depth = 0;
        boolean quoted = false;
        int at = 0;
        for (; at < text.length() && (quoted || depth > 0 || signs.indexOf(text.charAt(at)) < 0); at++) {
            char c = text.charAt(at);
            if (quoted && c == '\\') {
                at++;
            } else if (c == '\'') {
                quoted = !quoted;
            } else if (!quoted) {
                depth += "({[".indexOf(c) >= 0 ? 1 : ")}]".indexOf(c) >= 0 ? -1 : 0;
            }
        }
        return Math.min(at, text.length());
    }
}
