package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.MessageOutline;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.support.Limits;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Decides whether a text may be stored. */
final class TextCheck {

    private TextCheck() {}

    /** Null if the text is fine. Without a source text, an id that is a bare key says nothing of the placeholders. */
    static @Nullable String problem(String text, Syntax syntax, String id, @Nullable String sourceText) {
        try {
            Set<String> names = new TreeSet<>(MessageOutline.of(text, syntax).names());
            if (Limits.isTooLong(text)) {
                return "it is longer than the limit of " + Limits.describe(Limits.MESSAGE_BYTES);
            }
            Set<String> known = sourceText == null && id.matches("[\\w/-]*[._][\\w./-]+")
                    ? null
                    : names(requireNonNullElse(sourceText, id), syntax);
            return known == null || known.containsAll(names)
                    ? null
                    : "it uses the placeholders " + names + ", but the source has only " + known;
        } catch (BrokenMessageException e) {
            return "its syntax is broken: " + e.getMessage();
        }
    }

    private static @Nullable Set<String> names(String source, Syntax syntax) {
        try {
            return MessageOutline.of(source, syntax).names();
        } catch (BrokenMessageException brokenItself) {
            return null;
        }
    }
}
