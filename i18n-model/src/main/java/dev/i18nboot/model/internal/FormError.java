package dev.i18nboot.model.internal;

import java.util.List;

/**
 * One finished message.
 *
 * @param path the attribute, or a path below it; empty for the whole object
 * @param code what Spring's error codes are made from, such as {@code Size}
 * @param arguments the constraint's attributes in alphabetical order, as Spring's own errors have them
 */
public record FormError(String path, String code, String message, List<Object> arguments) {

    public static final String CONVERSION = "typeMismatch";

    /** The attribute that a path starts with. */
    public static String attributeOf(String path) {
        return path.split("[.\\[]", 2)[0];
    }
}
