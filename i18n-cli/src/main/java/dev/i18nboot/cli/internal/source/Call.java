package dev.i18nboot.cli.internal.source;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A use of a message, before constants are resolved.
 *
 * @param category null for the default one
 * @param isCode whether the id may be {@code category::id}, or a bundle's
 * @param parameters the names that it passes, or null if they cannot be seen
 */
record Call(
        int line,
        @Nullable Text category,
        @Nullable Text context,
        Text id,
        @Nullable Text plural,
        boolean isCode,
        @Nullable Set<String> parameters) {

    private static final Pattern FOR_TRANSLATORS = Pattern.compile("(?is)[\\s*/]*+translators?:(.*)");

    static Call ofCode(int line, Text code, @Nullable Set<String> parameters) {
        return new Call(line, null, null, code, null, true, parameters);
    }

    static Set<String> positions(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).collect(Collectors.toSet());
    }

    /** What a comment says to translators, or null if it is not meant for them. */
    static @Nullable String note(String comment) {
        Matcher note = FOR_TRANSLATORS.matcher(comment);
        return note.matches()
                ? note.group(1)
                        .replaceAll("\\s*\\R[\\s*]*", " ")
                        .replaceFirst("\\*/$", "")
                        .strip()
                : null;
    }
}
