package dev.i18nboot.internal.names;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;

/** The rules for category names and patterns. */
public final class CategoryNames {

    private static final String RULE = "A category's name holds only letters, digits and the signs _-./\\";

    private CategoryNames() {}

    public static boolean isValid(String name) {
        for (int i = 0; i < name.length(); ) {
            int c = name.codePointAt(i);
            if (!Character.isLetterOrDigit(c) && "_-./\\".indexOf(c) < 0) {
                return false;
            }
            i += Character.charCount(c);
        }
        return !name.isEmpty();
    }

    public static String require(String name) {
        if (!isValid(name)) {
            throw new InvalidValueException(Excerpt.of(name) + " is not a category", RULE);
        }
        return name;
    }

    public static String requirePattern(String pattern) {
        String name = pattern.endsWith("*") ? pattern.substring(0, pattern.length() - 1) : pattern;
        if (!pattern.equals("*") && !isValid(name)) {
            throw new InvalidValueException(
                    Excerpt.of(pattern) + " is not a category pattern", RULE + ", and a pattern may end in one *");
        }
        return pattern;
    }

    /** As in Yii, {@code app\models} and {@code app/models} are one category. */
    public static String normalize(String name) {
        return name.replace('\\', '/');
    }

    /** The category of a file whose name holds none: the default one if the pattern fits it, else the pattern's stem. */
    public static String unnamedCategory(String pattern, String defaultCategory) {
        return normalize(specificity(pattern, defaultCategory) >= 0 ? defaultCategory : pattern.replace("*", ""));
    }

    /** How closely a pattern fits a category: higher is closer, and -1 is no match. */
    public static int specificity(String pattern, String category) {
        String name = normalize(category);
        if (!pattern.endsWith("*")) {
            return normalize(pattern).equals(name) ? Integer.MAX_VALUE : -1;
        }
        String prefix = normalize(pattern.substring(0, pattern.length() - 1));
        return name.startsWith(prefix) ? prefix.length() : -1;
    }
}
