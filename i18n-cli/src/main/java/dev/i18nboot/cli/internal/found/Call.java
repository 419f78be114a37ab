package dev.i18nboot.cli.internal.found;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A look-up of a message, before other files are known.
 *
 * @param category null for the default one
 * @param parameters the names that it passes, or null if they cannot be seen
 * @param certain false if it only may be a look-up, which adds no id but can raise a doubt
 */
public record Call(
        int line,
        @Nullable Text category,
        @Nullable Text context,
        Text id,
        @Nullable Text plural,
        Form form,
        @Nullable Set<String> parameters,
        Output output,
        boolean certain) {

    /** How the id is written. */
    public enum Form {
        ID,
        /** It may be {@code category::id}, or a bundle's. */
        CODE,
        /** A code with at least one argument, even if it cannot be seen whether that is a map of named ones. */
        FILLED,
        /** A code beside a default text, which is shown until the code has one. */
        OPTIONAL,
        /** A code whose text is fetched without arguments and then formatted by the caller, as JSTL does. */
        PATTERN,
        /** A binding error's code, to which Spring adds the object and the field before it asks for the code alone. */
        ERROR,
        /** A constraint's message, whose codes stand in braces. */
        CONSTRAINT
    }

    /** What becomes of the text. */
    public enum Output {
        ESCAPED,
        HTML,
        /** To a script or a variable, which may also fill in its placeholders. */
        HANDED_ON,
        /** To the code that asked a {@code MessageSource}, where passing no arguments is the way to get the pattern. */
        RETURNED,
        UNSEEN
    }

    private static final Pattern FOR_TRANSLATORS = Pattern.compile("(?is)[\\s*/]*+translators?:(.*)");

    public static Call ofCode(int line, Text code, @Nullable Set<String> parameters) {
        return new Call(line, null, null, code, null, Form.CODE, parameters, Output.UNSEEN, true);
    }

    /** The codes of a {@code MessageSourceResolvable}, of which only one need exist. */
    public static Call ofCodes(int line, Text codes) {
        return ofCode(line, codes, null).certainIf(false);
    }

    static Call ofError(int line, Text code, boolean certain) {
        return new Call(line, null, null, code, null, Form.ERROR, null, Output.UNSEEN, certain);
    }

    public static Call ofConstraint(int line, Text message, boolean certain) {
        return new Call(line, null, null, message, null, Form.CONSTRAINT, null, Output.UNSEEN, certain);
    }

    /** For an error, whose text is asked for by whoever shows it. */
    Call handingOn(@Nullable Set<String> names) {
        return new Call(line, category, context, id, plural, form, names, Output.HANDED_ON, certain);
    }

    public Call inForm(Form other) {
        return new Call(line, category, context, id, plural, other, parameters, output, certain);
    }

    public Call printed(Output as) {
        return new Call(line, category, context, id, plural, form, parameters, as, certain);
    }

    public Call certainIf(boolean condition) {
        return new Call(line, category, context, id, plural, form, parameters, output, certain && condition);
    }

    /** The same look-up, as the caller of a helper on that line makes it. A helper that never passes arguments hands on the pattern. */
    public Call madeAt(int callersLine) {
        return Set.of().equals(parameters) && (output == Output.RETURNED || output == Output.HANDED_ON)
                ? new Call(callersLine, category, context, id, plural, form, parameters, Output.HANDED_ON, certain)
                : new Call(callersLine, category, context, id, plural, form, null, Output.UNSEEN, certain);
    }

    /** With other texts, in the order of {@link #texts()}. */
    public Call with(List<Text> texts) {
        return new Call(
                line,
                category == null ? null : texts.get(0),
                context == null ? null : texts.get(1),
                texts.get(2),
                plural == null ? null : texts.get(3),
                form,
                parameters,
                output,
                certain);
    }

    /** The category, context, id and plural id. An absent one is empty. */
    public List<Text> texts() {
        return Stream.of(category, context, id, plural)
                .map(text -> requireNonNullElse(text, Text.of("")))
                .toList();
    }

    public static Set<String> positions(int count) {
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
