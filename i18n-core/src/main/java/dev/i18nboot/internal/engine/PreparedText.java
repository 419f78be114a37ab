package dev.i18nboot.internal.engine;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.internal.catalog.PluralTexts;
import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.CompiledMessage;
import dev.i18nboot.internal.message.Numbers;
import dev.i18nboot.internal.message.Scope;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text that is ready to format. Text that needs no formatting is kept as a plain {@code String} instead. */
abstract class PreparedText {

    /** The result, or null if the text is broken, which is then logged. */
    abstract @Nullable String format(Map<String, ?> parameters, LocaleFormats formats);

    /** The best that can be shown of a broken text when there is no other; null if there is nothing. */
    abstract @Nullable String lastResort(Map<String, ?> parameters, LocaleFormats formats);

    boolean hasBrokenSyntax() {
        return false;
    }

    /** Formats a {@code String} or a prepared text. */
    static @Nullable String format(Object text, Map<String, ?> parameters, LocaleFormats formats) {
        return text instanceof PreparedText prepared ? prepared.format(parameters, formats) : (String) text;
    }

    /** Text in a built-in syntax. */
    static final class Compiled extends PreparedText {

        private final CompiledMessage message;
        private final String text;
        private final Origin origin;
        private final Problems problems;

        Compiled(CompiledMessage message, String text, Origin origin, Problems problems) {
            this.message = message;
            this.text = text;
            this.origin = origin;
            this.problems = problems;
        }

        @Override
        @Nullable
        String format(Map<String, ?> parameters, LocaleFormats formats) {
            try {
                Scope scope = new Scope(parameters, formats, false);
                String result = message.format(scope);
                String missing = scope.missingParameter();
                if (missing != null) {
                    problems.missingParameter(origin, text, missing);
                }
                return result;
            } catch (RuntimeException e) {
                problems.broken(origin, text, e);
                return null;
            }
        }

        @Override
        String lastResort(Map<String, ?> parameters, LocaleFormats formats) {
            try {
                return message.format(new Scope(parameters, formats, true));
            } catch (RuntimeException alreadyLogged) {
                return text;
            }
        }
    }

    /** Text whose syntax is wrong. */
    static final class Broken extends Uncompiled {

        Broken(BrokenMessageException fault, String text, Origin origin, Problems problems) {
            super(
                    (message, parameters, locale) -> {
                        throw fault;
                    },
                    text,
                    origin,
                    problems);
        }

        @Override
        boolean hasBrokenSyntax() {
            return true;
        }
    }

    /** Text that the user's formatter reads anew at each call. */
    static class Uncompiled extends PreparedText {

        private final MessageFormatterInterface formatter;
        private final String text;
        private final Origin origin;
        private final Problems problems;

        Uncompiled(MessageFormatterInterface formatter, String text, Origin origin, Problems problems) {
            this.formatter = formatter;
            this.text = text;
            this.origin = origin;
            this.problems = problems;
        }

        @Override
        @Nullable
        String format(Map<String, ?> parameters, LocaleFormats formats) {
            try {
                return formatter.format(text, parameters, formats.locale());
            } catch (RuntimeException e) {
                problems.broken(origin, text, e);
                return null;
            }
        }

        @Override
        String lastResort(Map<String, ?> parameters, LocaleFormats formats) {
            return text;
        }
    }

    /** An entry with gettext plural forms. */
    static final class Plural extends PreparedText {

        /** gettext knows only whole numbers. The form for two suits a fraction in most languages. */
        private static final long FRACTION = 2;

        private final PluralTexts texts;
        private final List<Object> forms;

        Plural(PluralTexts texts, List<Object> forms) {
            this.texts = texts;
            this.forms = forms;
        }

        @Override
        @Nullable
        String format(Map<String, ?> parameters, LocaleFormats formats) {
            int form = texts.indexFor(count(parameters));
            return form < 0 ? null : format(forms.get(form), parameters, formats);
        }

        @Override
        @Nullable
        String lastResort(Map<String, ?> parameters, LocaleFormats formats) {
            int form = texts.indexFor(count(parameters));
            return form >= 0 && forms.get(form) instanceof PreparedText broken
                    ? broken.lastResort(parameters, formats)
                    : null;
        }

        private static long count(Map<String, ?> parameters) {
            Number count = Numbers.of(parameters.get("n"));
            if (count == null) {
                count = Numbers.of(parameters.get("count"));
            }
            if (count == null) {
                List<?> numbers = parameters.values().stream()
                        .filter(Number.class::isInstance)
                        .toList();
                count = numbers.size() == 1 ? (Number) numbers.get(0) : (Number) 1;
            }
            return count.doubleValue() % 1 == 0 ? count.longValue() : FRACTION;
        }
    }
}
