package dev.i18nboot.internal.engine;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.internal.catalog.Catalog;
import dev.i18nboot.internal.catalog.PluralTexts;
import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.CompiledMessage;
import dev.i18nboot.internal.message.PseudoLocale;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.support.BoundedCache;
import org.jspecify.annotations.Nullable;

/** Makes one formatter's texts ready to format. Each result is a {@code String} or a {@link PreparedText}. */
final class TextPreparer {

    private static final int CACHED_CHARACTERS = 1_000_000;
    private static final int ENTRY_WEIGHT = 200;

    private final MessageFormatterInterface formatter;
    private final Problems problems;
    private final BoundedCache<String, Object> unstored =
            new BoundedCache<>(CACHED_CHARACTERS, text -> text.length() + ENTRY_WEIGHT);

    TextPreparer(MessageFormatterInterface formatter, Problems problems) {
        this.formatter = formatter;
        this.problems = problems;
    }

    /** Prepares a catalog's entry; null if it is untranslated. */
    @Nullable
    Object prepare(Catalog catalog, int index) {
        Object stored = catalog.text(index);
        Origin origin = new Origin(catalog, index);
        if (stored instanceof PluralTexts plural) {
            return new PreparedText.Plural(
                    plural,
                    plural.forms().stream().map(form -> prepare(form, origin)).toList());
        }
        return stored instanceof String text && !text.isEmpty() ? prepare(text, origin) : null;
    }

    String disguise(String text, PseudoLocale pseudo) {
        return pseudo.disguise(text, formatter instanceof Syntax syntax ? syntax : Syntax.SIMPLE);
    }

    /** Prepares an id, or a text from a listener or the user's reader. */
    Object prepare(String text) {
        if (formatter instanceof Syntax && Syntax.isPlain(text)) {
            return text;
        }
        Object known = unstored.get(text);
        return known != null ? known : unstored.put(text, prepare(text, Origin.CALLER));
    }

    private Object prepare(String text, Origin origin) {
        if (!(formatter instanceof Syntax syntax)) {
            return new PreparedText.Uncompiled(formatter, text, origin, problems);
        }
        try {
            CompiledMessage message = syntax.compile(text);
            String constant = message.constant();
            return constant != null ? constant : new PreparedText.Compiled(message, text, origin, problems);
        } catch (BrokenMessageException e) {
            return new PreparedText.Broken(e, text, origin, problems);
        }
    }
}
