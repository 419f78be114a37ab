package dev.i18nboot.internal.message;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** {@code {gender, select, female {...} other {...}}}. */
final class SelectArgument extends Argument {

    private final Branch[] branches;
    private final Node other;

    SelectArgument(String name, List<Branch> branches) {
        super(name);
        this.branches = branches.toArray(Branch[]::new);
        this.other = requireNonNull(Branch.find(this.branches, "other"));
    }

    @Override
    String formatValue(Object value, Scope scope) {
        Node message = Branch.find(branches, value instanceof Enum<?> constant ? constant.name() : value.toString());
        return (message != null ? message : other).format(scope);
    }
}
