package dev.i18nboot.internal.formats.gettext;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import dev.i18nboot.internal.support.Limits;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Parses the C expression in gettext's {@code Plural-Forms}. Arithmetic is unsigned, as there. */
public final class PluralForms {

    private static final int MAX_LENGTH = 2048;

    /** From the loosest binding to the tightest. Within a level, the longer sign comes first. */
    private static final List<List<String>> OPERATORS = List.of(
            List.of("||"),
            List.of("&&"),
            List.of("==", "!="),
            List.of("<=", ">=", "<", ">"),
            List.of("+", "-"),
            List.of("*", "/", "%"));

    private final String text;
    private int at;
    private int depth;

    private PluralForms(String text) {
        this.text = text;
    }

    /** Throws {@link InvalidValueException}. A count that makes the rule divide by zero has no form. */
    public static LongUnaryOperator parse(String expression) {
        PluralForms parser = new PluralForms(expression);
        if (expression.length() > MAX_LENGTH) {
            throw parser.invalid("is longer than the limit of " + MAX_LENGTH + " characters");
        }
        LongUnaryOperator rule = parser.conditional();
        if (!parser.rest().isEmpty()) {
            throw parser.unexpected();
        }
        return count -> {
            try {
                return rule.applyAsLong(count);
            } catch (ArithmeticException e) {
                return -1;
            }
        };
    }

    private LongUnaryOperator conditional() {
        LongUnaryOperator condition = binary(0);
        if (!accept("?")) {
            return condition;
        }
        LongUnaryOperator then = nested(this::conditional);
        expect(":");
        LongUnaryOperator otherwise = nested(this::conditional);
        return n -> (condition.applyAsLong(n) != 0 ? then : otherwise).applyAsLong(n);
    }

    private LongUnaryOperator binary(int level) {
        if (level == OPERATORS.size()) {
            return operand();
        }
        LongUnaryOperator left = binary(level + 1);
        for (String sign = acceptAny(level); sign != null; sign = acceptAny(level)) {
            left = combine(sign, left, binary(level + 1));
        }
        return left;
    }

    private static LongUnaryOperator combine(String sign, LongUnaryOperator a, LongUnaryOperator b) {
        return switch (sign) {
            case "||" -> n -> bit(a.applyAsLong(n) != 0 || b.applyAsLong(n) != 0);
            case "&&" -> n -> bit(a.applyAsLong(n) != 0 && b.applyAsLong(n) != 0);
            case "==" -> compare(a, b, order -> order == 0);
            case "!=" -> compare(a, b, order -> order != 0);
            case "<=" -> compare(a, b, order -> order <= 0);
            case ">=" -> compare(a, b, order -> order >= 0);
            case "<" -> compare(a, b, order -> order < 0);
            case ">" -> compare(a, b, order -> order > 0);
            case "+" -> n -> a.applyAsLong(n) + b.applyAsLong(n);
            case "-" -> n -> a.applyAsLong(n) - b.applyAsLong(n);
            case "*" -> n -> a.applyAsLong(n) * b.applyAsLong(n);
            case "/" -> n -> Long.divideUnsigned(a.applyAsLong(n), b.applyAsLong(n));
            default -> n -> Long.remainderUnsigned(a.applyAsLong(n), b.applyAsLong(n));
        };
    }

    private static LongUnaryOperator compare(LongUnaryOperator a, LongUnaryOperator b, IntPredicate holds) {
        return n -> bit(holds.test(Long.compareUnsigned(a.applyAsLong(n), b.applyAsLong(n))));
    }

    private static long bit(boolean value) {
        return value ? 1 : 0;
    }

    private LongUnaryOperator operand() {
        if (accept("n")) {
            return n -> n;
        }
        if (accept("!")) {
            LongUnaryOperator negated = nested(this::operand);
            return n -> bit(negated.applyAsLong(n) == 0);
        }
        if (accept("(")) {
            LongUnaryOperator inner = nested(this::conditional);
            expect(")");
            return inner;
        }
        int start = at;
        while (at < text.length() && at - start < 18 && text.charAt(at) >= '0' && text.charAt(at) <= '9') {
            at++;
        }
        if (at == start) {
            throw unexpected();
        }
        long value = Long.parseLong(text, start, at, 10);
        return n -> value;
    }

    private LongUnaryOperator nested(Supplier<LongUnaryOperator> part) {
        if (++depth > Limits.NESTING) {
            throw invalid("nests deeper than the limit of " + Limits.NESTING);
        }
        LongUnaryOperator parsed = part.get();
        depth--;
        return parsed;
    }

    private @Nullable String acceptAny(int level) {
        for (String sign : OPERATORS.get(level)) {
            if (accept(sign)) {
                return sign;
            }
        }
        return null;
    }

    private boolean accept(String token) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = text.startsWith(token, at);
        at += found ? token.length() : 0;
        return found;
    }

    private void expect(String token) {
        if (!accept(token)) {
            throw unexpected();
        }
    }

    private String rest() {
        return text.substring(at).strip();
    }

    private InvalidValueException unexpected() {
        return invalid(rest().isEmpty() ? "ends too early" : "cannot be read at " + Excerpt.of(rest()));
    }

    private InvalidValueException invalid(String problem) {
        return new InvalidValueException(
                "the Plural-Forms expression " + problem, "Correct it, as in: nplurals=2; plural=n != 1;");
    }
}
