package dev.i18nboot.internal.support;

import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Makes a label's id from an attribute's name. */
public final class Words {

    private static final Pattern BREAK =
            Pattern.compile("[_\\s.-]+|(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private Words() {}

    /** {@code orderNumber} gives {@code Order Number}. */
    public static String of(String name) {
        return BREAK.splitAsStream(name)
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining(" "));
    }
}
