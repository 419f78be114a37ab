package dev.i18nboot.internal.support;

import org.jspecify.annotations.Nullable;

/** A code of the form {@code category::id}. */
public record QualifiedId(String category, String id) {

    /** Null unless the part before the first {@code ::} is a valid category name. */
    public static @Nullable QualifiedId parse(String code) {
        int colon = code.indexOf(':');
        if (colon < 0 || !code.startsWith("::", colon)) {
            return null;
        }
        String category = code.substring(0, colon);
        return CategoryNames.isValid(category) ? new QualifiedId(category, code.substring(colon + 2)) : null;
    }
}
