package dev.i18nboot.internal.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Text, a value, more text, and so on. Up to two values are joined by one concatenation, which makes the result at its
 * exact size with no buffer. A longer message is a sequence of sequences.
 */
final class Sequence extends Node {

    private static final int MAX_REPEATED = 200;

    private final String start;
    private final Node first;
    private final String middle;
    private final @Nullable Node second;
    private final String end;

    private Sequence(String start, Node first, String middle, @Nullable Node second, String end) {
        this.start = start;
        this.first = first;
        this.middle = middle;
        this.second = second;
        this.end = end;
    }

    /** There is one more text than values: each value lies between two. */
    static Node of(List<String> texts, List<Node> values) {
        int count = values.size();
        if (count == 0) {
            return new Node.Text(texts.get(0));
        }
        if (count == 1) {
            return around(texts.get(0), values.get(0), texts.get(1));
        }
        if (count == 2) {
            return new Sequence(texts.get(0), values.get(0), texts.get(1), values.get(1), texts.get(2));
        }
        // Halves, so that a long message stays shallow.
        int half = count / 2;
        List<String> left = new ArrayList<>(texts.subList(0, half));
        left.add("");
        return new Sequence(
                "",
                of(left, values.subList(0, half)),
                "",
                of(texts.subList(half, count + 1), values.subList(half, count)),
                "");
    }

    /** A message with text before and after it. */
    static Node around(String before, Node node, String after) {
        if (node instanceof Node.Text fixed) {
            return new Node.Text(before + fixed.text + after);
        }
        if (before.isEmpty() && after.isEmpty()) {
            return node;
        }
        if (node instanceof PluralArgument plural
                && plural.repeated() + before.length() + after.length() <= MAX_REPEATED) {
            return plural.between(before, after);
        }
        if (node instanceof SelectArgument select
                && select.repeated() + before.length() + after.length() <= MAX_REPEATED) {
            return select.between(before, after);
        }
        if (!(node instanceof Sequence s)) {
            return new Sequence(before, node, after, null, "");
        }
        return s.second == null
                ? new Sequence(before + s.start, s.first, s.middle + after, null, "")
                : new Sequence(before + s.start, s.first, s.middle, s.second, s.end + after);
    }

    /** The one text of a fixed message, or the two around its {@code #}. Empty if there is more to it. */
    static List<String> aroundCount(Node node) {
        if (node instanceof Node.Text fixed) {
            return List.of(fixed.text);
        }
        if (node instanceof Node.PluralNumber) {
            return List.of("", "");
        }
        return node instanceof Sequence s && s.first instanceof Node.PluralNumber && s.second == null
                ? List.of(s.start, s.middle)
                : List.of();
    }

    /** The values of a message, in order. */
    static Stream<Node> values(Node node) {
        return node instanceof Sequence sequence
                ? Stream.of(sequence.first, sequence.second)
                        .filter(Objects::nonNull)
                        .flatMap(Sequence::values)
                : Stream.of(node);
    }

    @Override
    public String format(Scope scope) {
        String value = format(first, scope);
        return second == null ? start + value + middle : start + value + middle + format(second, scope) + end;
    }

    /** The commonest node is called directly, so that the JIT can inline it. */
    private static String format(Node value, Scope scope) {
        return value instanceof BareArgument bare && bare.value(scope) instanceof String text
                ? text
                : value.format(scope);
    }
}
