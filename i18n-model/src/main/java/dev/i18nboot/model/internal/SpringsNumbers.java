package dev.i18nboot.model.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Leaves a text's <code>{0}</code>, <code>{1}</code> and so on for Spring to fill in when it shows the error, as it does for a
 * bundle's. Only Spring knows the form's object name, on which the field's name depends. The text is formatted with stand-ins for those
 * parameters, which tells them from braces that a visitor typed or a translator quoted.
 */
final class SpringsNumbers {

    /** A short word that a visitor does not know. Being letters, it survives a formatter that escapes or shortens its parameters. */
    private static final String SECRET = ThreadLocalRandom.current()
            .ints(12, 0, 16)
            .mapToObj(letter -> String.valueOf("bcdfghjmnpqrvwxz".charAt(letter)))
            .collect(Collectors.joining());

    /** The number is the length of the group. */
    static final Pattern STAND_IN = Pattern.compile(SECRET + "(a*)e", Pattern.CASE_INSENSITIVE);

    private static final Pattern FIELD_NAME = Pattern.compile(standIn(0), Pattern.CASE_INSENSITIVE);
    private static final Pattern BARE = Pattern.compile("\\{\\s*(\\d\\d?)\\s*}");
    private static final Pattern TYPED = Pattern.compile("\\{\\s*(\\d\\d?)\\s*,");

    private SpringsNumbers() {}

    /**
     * The result has stand-ins only if it has the one for <code>{0}</code>, since Spring formats no other message.
     *
     * @param texts the unformatted texts that the look-up may use; with none, every number is filled in
     */
    static @Nullable String format(
            List<String> texts, Violation violation, Function<Violation, @Nullable String> lookup) {
        Set<Integer> left = numbers(BARE, texts);
        left.removeAll(numbers(TYPED, texts));
        if (!left.contains(0)) {
            return lookup.apply(violation);
        }
        String text = lookup.apply(violation.leavingToSpring(left));
        return text == null || areIn(text) ? text : lookup.apply(violation);
    }

    private static Set<Integer> numbers(Pattern placeholder, List<String> texts) {
        return texts.stream()
                .flatMap(text -> placeholder.matcher(text).results())
                .map(found -> Integer.valueOf(found.group(1)))
                .collect(Collectors.toCollection(HashSet::new));
    }

    static String standIn(int number) {
        return SECRET + "a".repeat(number) + "e";
    }

    static boolean areIn(String text) {
        return FIELD_NAME.matcher(text).find();
    }
}
