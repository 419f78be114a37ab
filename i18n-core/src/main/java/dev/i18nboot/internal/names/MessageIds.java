package dev.i18nboot.internal.names;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The ways to spell a message's id: under a context, with its category, and from an attribute's name. */
public final class MessageIds {
    /** What joins a context and an id into a key, as in gettext. */
    public static final char CONTEXT_SEPARATOR = 4;

    private static final Pattern WORD_BREAK =
            Pattern.compile("[_\\s.-]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private MessageIds() {}

    /** A code of the form {@code category::id}. */
    public record Qualified(String category, String id) {}

    /** Null unless the part before the first {@code ::} is a valid category name. */
    public static @Nullable Qualified qualified(String code) {
        int colon = code.indexOf(':');
        if (colon < 0 || !code.startsWith("::", colon)) {
            return null;
        }
        String category = code.substring(0, colon);
        return CategoryNames.isValid(category) ? new Qualified(category, code.substring(colon + 2)) : null;
    }

    /** What tells a message from the others in its catalog. */
    public static String key(@Nullable String context, String id) {
        return context == null ? id : context + CONTEXT_SEPARATOR + id;
    }

    /** A key without its context. */
    public static String idOf(String key) {
        return key.substring(key.indexOf(CONTEXT_SEPARATOR) + 1);
    }

    /** The id of an attribute's label: {@code orderNumber} gives {@code Order Number}. */
    public static String ofAttribute(String name) {
        return WORD_BREAK
                .splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
    }

    public static boolean isCategory(String name) {
        return CategoryNames.isValid(name);
    }

    /** A category's name in its one spelling. */
    public static String category(String name) {
        return CategoryNames.normalize(name);
    }
}
