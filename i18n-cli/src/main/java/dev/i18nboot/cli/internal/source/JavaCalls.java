package dev.i18nboot.cli.internal.source;

import static java.util.Objects.requireNonNullElse;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.ArrayCreationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.NameExpr;
import dev.i18nboot.internal.support.Limits;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the method calls that use a message. */
final class JavaCalls {

    private static final Pattern GETTEXT = Pattern.compile("(d?)(n?)(p?)gettext");
    private static final Set<String> UNTYPED = Set.of("", "var");

    /** What a call is made on. The type is empty if it cannot be seen. */
    private record Receiver(
            String type, @Nullable Text category, @Nullable Text context) {

        boolean mayBe(String types) {
            return UNTYPED.contains(type) || type.matches(types);
        }
    }

    private final JavaValues values;
    private final List<CustomCall> custom;
    private final List<Call> calls;

    JavaCalls(JavaValues values, List<CustomCall> custom, List<Call> calls) {
        this.values = values;
        this.custom = custom;
        this.calls = calls;
    }

    void visit(MethodCallExpr call) {
        String name = call.getNameAsString();
        List<Expression> arguments = call.getArguments();
        Matcher gettext = GETTEXT.matcher(name);
        for (CustomCall own : custom) {
            if (own.matches(name, call.getScope().map(Node::toString).orElse(""))
                    && Math.max(own.id(), own.category()) < arguments.size()) {
                add(
                        call,
                        own.id(),
                        own.category() < 0 ? null : values.text(arguments.get(own.category())),
                        null,
                        null,
                        true,
                        null);
                return;
            }
        }
        if (arguments.isEmpty()
                || !(gettext.matches()
                        || name.matches("t|translate|translatePlural|getMessage|addError|reject|rejectValue"))) {
            return;
        }
        Receiver on = receiver(call.getScope().orElse(null), 0);
        if (gettext.matches()) {
            gettext(
                    call,
                    on,
                    gettext.group(1).length(),
                    !gettext.group(2).isEmpty(),
                    gettext.group(3).length());
        } else if (on.type.equals("DomainTranslator")
                || (name.equals("translatePlural") && on.mayBe("") && arguments.size() > 1)) {
            int id = name.equals("translate") ? 0 : 1;
            Text context = arguments.size() > id + 1 ? nullable(arguments.get(id + 1), on.context) : on.context;
            add(
                    call,
                    id,
                    requireNonNullElse(on.category, Text.COMPUTED),
                    context,
                    id == 1 ? values.text(arguments.get(1)) : null,
                    false,
                    null);
        } else if (name.equals("translate")
                && on.mayBe("\\w*Translator\\w*")
                && arguments.size() != 3
                && !isNumber(arguments.get(0))) {
            add(
                    call,
                    0,
                    arguments.size() == 4 ? nullable(arguments.get(2), on.category) : on.category,
                    on.context,
                    null,
                    false,
                    arguments.size() == 1 ? Set.of() : values.mapKeys(arguments.get(1)));
        } else if (name.equals("t") && on.mayBe("\\w*Translator\\w*") && arguments.size() > 1) {
            add(
                    call,
                    1,
                    values.text(arguments.get(0)),
                    on.context,
                    null,
                    false,
                    values.argumentNames(arguments.subList(2, arguments.size())));
        } else if (name.equals("getMessage")
                && (on.type.equals("MessageSourceAccessor")
                        || (arguments.size() > 2 && on.mayBe("\\w*(MessageSource|ApplicationContext)")))) {
            add(call, 0, null, null, null, true, arguments.size() > 2 ? messageArguments(arguments.get(1)) : null);
        } else if (name.startsWith("reject") && on.type.matches("BindingResult|Errors")) {
            add(call, Math.min(name.equals("reject") ? 0 : 1, arguments.size() - 1), null, null, null, true, null);
        } else if (name.equals("addError")
                && arguments.size() != 2
                && on.mayBe("RuleContext|FormModel")
                && !arguments.get(0).isObjectCreationExpr()) {
            add(call, arguments.size() == 1 ? 0 : 1, null, null, null, true, null);
        }
    }

    private static boolean isNumber(Expression argument) {
        return argument.isIntegerLiteralExpr() || argument.isDoubleLiteralExpr() || argument.isUnaryExpr();
    }

    private void gettext(MethodCallExpr call, Receiver on, int domains, boolean plural, int contexts) {
        int id = domains + contexts;
        if (on.mayBe("Gettext") && call.getArguments().size() == id + (plural ? 3 : 1)) {
            add(
                    call,
                    id,
                    domains > 0 ? values.text(call.getArgument(0)) : on.category,
                    contexts > 0 ? values.text(call.getArgument(domains)) : null,
                    plural ? values.text(call.getArgument(id + 1)) : null,
                    false,
                    null);
        }
    }

    private @Nullable Set<String> messageArguments(Expression array) {
        if (array instanceof ArrayCreationExpr created
                && created.getInitializer().isPresent()) {
            return values.argumentNames(created.getInitializer().get().getValues());
        }
        return array.isNullLiteralExpr() ? Set.of() : null;
    }

    private @Nullable Text nullable(Expression argument, @Nullable Text otherwise) {
        return argument.isNullLiteralExpr() ? otherwise : values.text(argument);
    }

    private void add(
            MethodCallExpr call,
            int id,
            @Nullable Text category,
            @Nullable Text context,
            @Nullable Text plural,
            boolean isCode,
            @Nullable Set<String> parameters) {
        int line = call.getName().getBegin().orElseThrow().line;
        values.texts(call.getArgument(id))
                .forEach(text -> calls.add(new Call(line, category, context, text, plural, isCode, parameters)));
    }

    private Receiver receiver(@Nullable Expression scope, int depth) {
        if (scope instanceof MethodCallExpr call && !call.getArguments().isEmpty() && depth < Limits.NESTING) {
            Receiver inner = receiver(call.getScope().orElse(null), depth + 1);
            Text first = values.text(call.getArgument(0));
            return switch (call.getNameAsString()) {
                case "withCategory" -> new Receiver("TranslatorInterface", first, inner.context);
                case "withContext" -> new Receiver("TranslatorInterface", inner.category, first);
                case "withLocale" -> inner;
                case "domain" -> new Receiver("DomainTranslator", first, inner.context);
                case "of" ->
                    inner.type.equals("Gettext") && call.getArguments().size() == 2
                            ? new Receiver("Gettext", values.text(call.getArgument(1)), null)
                            : new Receiver("", null, null);
                default -> new Receiver("", null, null);
            };
        }
        JavaValues.Variable variable = scope == null ? null : values.variable(scope);
        if (variable == null) {
            // A capital starts a class's name, unless all is capitals.
            return new Receiver(
                    scope instanceof NameExpr name && name.getNameAsString().matches("[A-Z].*[a-z].*")
                            ? name.getNameAsString()
                            : "",
                    null,
                    null);
        }
        Receiver value = receiver(depth < Limits.NESTING ? variable.value() : null, depth + 1);
        return new Receiver(
                UNTYPED.contains(variable.type()) ? value.type : variable.type(), value.category, value.context);
    }
}
