package dev.i18nboot.internal.support;

import static java.util.Objects.requireNonNullElse;

import java.util.HexFormat;

/** Quotes foreign text for a log line or an error: short, and on one line. */
public final class Excerpt {

    private static final int LENGTH = 120;

    private Excerpt() {}

    public static String of(String text) {
        return '"' + oneLine(text.length() > LENGTH ? text.substring(0, LENGTH) + "..." : text) + '"';
    }

    public static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n') {
                line.append("\\n");
            } else if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                line.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }

    /** The first line of an exception's message, or its class. */
    public static String ofCause(Throwable cause) {
        // The message of a missing class is only its name.
        String message = (cause instanceof LinkageError ? cause.toString() : requireNonNullElse(cause.getMessage(), ""))
                .strip()
                .lines()
                .findFirst()
                .orElse(cause.getClass().getSimpleName());
        return oneLine(message.length() > 2 * LENGTH ? message.substring(0, 2 * LENGTH) + "..." : message);
    }
}
