package dev.i18nboot.internal.message;

import org.jspecify.annotations.Nullable;

/** One alternative of a plural, select or choice. The number is NaN where the selector is a keyword. */
record Branch(String selector, double number, Node message) {

    /** The first branch with this selector, or null. */
    static @Nullable Node find(Branch[] branches, String selector) {
        for (Branch branch : branches) {
            if (branch.selector.equals(selector)) {
                return branch.message;
            }
        }
        return null;
    }
}
