package dev.i18nboot.cli.internal.templates;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.found.Call;
import dev.i18nboot.cli.internal.found.FileFindings;
import dev.i18nboot.cli.internal.found.Invocation;
import dev.i18nboot.cli.internal.found.Invocation.Argument;
import dev.i18nboot.cli.internal.found.LookUps;
import dev.i18nboot.cli.internal.found.Text;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds <code>#{...}</code>, {@code #i18n.msg}, {@code #messages} and the calls of beans in a Thymeleaf expression. */
final class ThymeleafExpressions {

    private static final Pattern MESSAGE = Pattern.compile("#\\{");
    private static final Pattern PREPROCESSED = Pattern.compile("__.+?__");
    private static final Pattern VARIABLE = Pattern.compile("__.+?__|[$*]\\{");
    private static final Expressions SPEL = new Expressions(PREPROCESSED, Map.of());
    private static final Expressions KEY = new Expressions(VARIABLE, Map.of());

    private ThymeleafExpressions() {}

    static void scan(String expression, int line, Call.Output output, FileFindings found) {
        Lines lines = new Lines(expression, line);
        for (MatchResult start : MESSAGE.matcher(expression).results().toList()) {
            String inside = Brackets.upTo(expression, start.end(), ")}").strip();
            // A key may itself start with a bracket.
            int open = inside.endsWith(")")
                    ? Brackets.end(inside, inside.startsWith("(") ? Brackets.end(inside, 1, ")") + 1 : 0, "(")
                    : inside.length();
            String arguments = open == inside.length() ? "" : inside.substring(open + 1, inside.length() - 1);
            found.calls.add(Call.ofCode(lines.at(start.start()), key(inside.substring(0, open)), names(arguments))
                    .inForm(arguments.isBlank() ? Call.Form.CODE : Call.Form.FILLED)
                    .printed(output));
        }
        SPEL.scan(expression, line, found, call -> {
            Call message = ofUtility(call);
            if (message != null) {
                found.calls.add(message.printed(output));
            }
            // A name before a bracket may also be a message's key, a link or a fragment.
            return call.on().written().startsWith("#")
                    || !(call.on().written().startsWith("@") || isInVariable(expression, call));
        });
    }

    private static boolean isInVariable(String expression, Invocation call) {
        String written = call.on().written() + "." + call.name() + "(";
        return expression.contains("${") && call.on().within().isEmpty() && !expression.contains("#{" + written);
    }

    private static @Nullable Call ofUtility(Invocation call) {
        List<Argument> arguments = requireNonNull(call.arguments());
        String name = call.on().written() + "." + call.name();
        if (arguments.isEmpty() || !(name.startsWith("#messages.") || name.equals("#i18n.msg"))) {
            return null;
        }
        return Call.ofCode(
                        call.line(),
                        call.name().startsWith("msg") ? arguments.get(0).text() : Text.COMPUTED,
                        name.endsWith("WithParams") ? null : LookUps.names(arguments.subList(1, arguments.size())))
                .inForm(name.contains("OrNull") ? Call.Form.OPTIONAL : Call.Form.CODE);
    }

    /** Inside <code>#{...}</code> a bare word is a key, and inside <code>${...}</code> a variable. */
    private static Text key(String written) {
        String key = written.strip();
        String variable = Brackets.inside(key, "${");
        if (variable != null) {
            return SPEL.text(variable);
        }
        String inner = Brackets.inside(
                key.matches("(?s)__.*__") ? key.substring(2, key.length() - 2) : key,
                key.startsWith("__") ? "${" : "(");
        if (inner != null) {
            return key.startsWith("__") ? SPEL.text(inner) : key(inner);
        }
        List<String> branches = Brackets.branches(key);
        if (!branches.isEmpty()) {
            return Text.anyOf(branches.stream().map(ThymeleafExpressions::key).toList());
        }
        List<String> terms = Brackets.split(key, "+");
        if (terms.size() > 1) {
            return Text.join(terms.stream().map(ThymeleafExpressions::key).toList());
        }
        if (key.length() > 1 && key.startsWith("'") && key.endsWith("'")) {
            return SPEL.interpolated(key.substring(1, key.length() - 1).replaceAll("\\\\(['\\\\])", "$1"));
        }
        return key.contains("#{") ? Text.COMPUTED : KEY.interpolated(key.replaceAll("^\\||\\|$", ""));
    }

    private static @Nullable Set<String> names(String arguments) {
        return LookUps.names(
                arguments.isBlank()
                        ? List.of()
                        : Brackets.split(arguments, ",").stream()
                                .map(each -> requireNonNullElse(Brackets.inside(each, "${"), each))
                                .map(SPEL::argument)
                                .toList());
    }
}
