package dev.i18nboot.internal.message;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.support.BoundedCache;
import java.util.List;
import java.util.stream.Stream;

/** {@code {gender, select, female {...} other {...}}}. */
final class SelectArgument extends Argument {
    /** Most selects have the same few keys. Shared, those stay in the processor's cache. */
    private static final BoundedCache<List<String>, String[]> SHARED_KEYS = new BoundedCache<>(
            100_000, keys -> keys.stream().mapToInt(key -> key.length() + 50).sum());

    private final String[] keys;

    /** One for each key, then that for any other value. */
    private final Node[] messages;

    private final String before;
    private final String after;

    SelectArgument(String name, List<Branch> branches) {
        super(name);
        List<Branch> named = branches.stream()
                .filter(branch -> !branch.selector().equals("other"))
                .toList();
        this.keys = SHARED_KEYS.get(named.stream().map(Branch::selector).toList(), list -> list.toArray(String[]::new));
        this.messages = Stream.concat(
                        named.stream().map(Branch::message),
                        Stream.of(requireNonNull(Branch.find(branches.toArray(Branch[]::new), "other"))))
                .toArray(Node[]::new);
        this.before = "";
        this.after = "";
    }

    private SelectArgument(SelectArgument plain, String before, String after) {
        super(plain.name);
        this.keys = plain.keys;
        this.messages = Stream.of(plain.messages)
                .map(message -> Sequence.around(before, message, after))
                .toArray(Node[]::new);
        this.before = before + plain.before;
        this.after = plain.after + after;
    }

    /** This select with the text around it copied into each branch, so that a call joins its parts only once. */
    SelectArgument between(String before, String after) {
        return new SelectArgument(this, before, after);
    }

    /** How much text has been copied into each branch. */
    int repeated() {
        return before.length() + after.length();
    }

    @Override
    String inPlace(String standIn) {
        return before + standIn + after;
    }

    @Override
    String formatValue(Object value, Scope scope) {
        String key = value instanceof String text
                ? text
                : value instanceof Enum<?> constant ? constant.name() : value.toString();
        int chosen = 0;
        while (chosen < keys.length && !keys[chosen].equals(key)) {
            chosen++;
        }
        return messages[chosen].format(scope);
    }
}
