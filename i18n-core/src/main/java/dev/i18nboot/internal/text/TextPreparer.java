package dev.i18nboot.internal.text;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.CompiledMessage;
import dev.i18nboot.internal.message.EmptyText;
import dev.i18nboot.internal.message.PseudoLocale;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.support.BoundedCache;
import org.jspecify.annotations.Nullable;

/** Makes one formatter's texts ready to format. */
public final class TextPreparer {
    private static final int CACHED_CHARACTERS = 1_000_000;
    private static final int ENTRY_WEIGHT = 200;

    private final MessageFormatterInterface formatter;
    private final Problems problems;

    /** By the text itself, so that no caller can get another's. */
    private final BoundedCache<String, PreparedText> unstored =
            new BoundedCache<>(CACHED_CHARACTERS, text -> text.length() + ENTRY_WEIGHT);

    public TextPreparer(MessageFormatterInterface formatter, Problems problems) {
        this.formatter = formatter;
        this.problems = problems;
    }

    public MessageFormatterInterface formatter() {
        return formatter;
    }

    /** Prepares a catalog's message; null if it is untranslated. */
    public @Nullable PreparedText prepare(Message message, String location) {
        Origin origin = new Origin(location, message.key(), message.line());
        if (message.pluralId() != null) {
            return new PreparedText.Plural(
                    message,
                    message.forms().stream().map(form -> prepare(form, origin)).toList());
        }
        String text = message.text();
        return text == null || text.isEmpty() ? null : prepare(text, origin);
    }

    /** Prepares an id, or a text from a listener or the user's reader. */
    public PreparedText prepare(String text) {
        if (isPlain(text)) {
            return new PreparedText.Constant(text);
        }
        PreparedText known = unstored.get(text);
        return known != null ? known : unstored.put(text, prepare(text, Origin.CALLER));
    }

    /** Whether there is nothing to prepare. */
    public boolean isPlain(String text) {
        return formatter instanceof Syntax && Syntax.isPlain(text);
    }

    public String disguise(String text, PseudoLocale pseudo) {
        return pseudo.disguise(text, formatter instanceof Syntax syntax ? syntax : Syntax.SIMPLE);
    }

    private PreparedText prepare(String text, Origin origin) {
        if (text.equals(EmptyText.MARK)) {
            return new PreparedText.Constant("");
        }
        if (!(formatter instanceof Syntax syntax)) {
            return new PreparedText.Uncompiled(formatter, text, origin, problems);
        }
        try {
            CompiledMessage message = syntax.compile(text);
            String constant = message.constant();
            return constant != null
                    ? new PreparedText.Constant(constant)
                    : new PreparedText.Compiled(message, text, origin, problems);
        } catch (BrokenMessageException e) {
            return new PreparedText.Broken(e, text, origin, problems);
        }
    }
}
