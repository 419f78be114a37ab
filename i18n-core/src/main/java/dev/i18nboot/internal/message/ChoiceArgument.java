package dev.i18nboot.internal.message;

import java.util.List;

/** {@code {n, choice, 0#none|1#one|1<many}}, which ICU keeps for messages written for the JDK. */
final class ChoiceArgument extends Argument {

    private final List<Branch> branches;

    ChoiceArgument(String name, List<Branch> branches) {
        super(name);
        this.branches = List.copyOf(branches);
    }

    @Override
    String formatValue(Object value, Scope scope) {
        Number number = Numbers.of(value);
        if (number == null) {
            return mismatch(value, scope, "a number");
        }
        int chosen = 0;
        while (chosen + 1 < branches.size() && reaches(number.doubleValue(), branches.get(chosen + 1))) {
            chosen++;
        }
        return branches.get(chosen).message().format(scope);
    }

    private static boolean reaches(double number, Branch branch) {
        return branch.selector().equals("<") ? number > branch.number() : number >= branch.number();
    }
}
