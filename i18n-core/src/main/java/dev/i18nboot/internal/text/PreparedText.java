package dev.i18nboot.internal.text;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.CompiledMessage;
import dev.i18nboot.internal.message.Numbers;
import dev.i18nboot.internal.message.Scope;
import dev.i18nboot.internal.names.Arguments;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A text that is ready to format. Immutable. */
public sealed interface PreparedText {
    /** The result, or null if the text is broken, which is then logged. */
    @Nullable
    String format(Map<String, ?> parameters, LocaleFormats formats);

    /** The best that can be shown of a broken text when there is no other; null if there is nothing. */
    @Nullable
    String lastResort(Map<String, ?> parameters, LocaleFormats formats);

    /** Text that is the same for all parameters. */
    record Constant(String text) implements PreparedText {
        @Override
        public String format(Map<String, ?> parameters, LocaleFormats formats) {
            return text;
        }

        @Override
        public String lastResort(Map<String, ?> parameters, LocaleFormats formats) {
            return text;
        }
    }

    /** Text in a built-in syntax. */
    record Compiled(CompiledMessage message, String text, Origin origin, Problems problems) implements PreparedText {
        @Override
        public @Nullable String format(Map<String, ?> parameters, LocaleFormats formats) {
            try {
                Scope scope = new Scope(parameters, formats, false);
                String result = message.format(scope);
                String missing = scope.missingParameter();
                // Passing nothing is Spring's way to ask for a pattern, which a script or a JSP tag then fills in.
                if (missing != null && !(parameters.isEmpty() && Arguments.position(missing) >= 0)) {
                    problems.missingParameter(origin, text, missing);
                }
                return result;
            } catch (RuntimeException e) {
                problems.broken(origin, text, e);
                return null;
            }
        }

        @Override
        public String lastResort(Map<String, ?> parameters, LocaleFormats formats) {
            try {
                return message.format(new Scope(parameters, formats, true));
            } catch (RuntimeException alreadyLogged) {
                return text;
            }
        }
    }

    /** Text whose syntax is wrong. */
    record Broken(BrokenMessageException fault, String text, Origin origin, Problems problems) implements PreparedText {
        @Override
        public @Nullable String format(Map<String, ?> parameters, LocaleFormats formats) {
            problems.broken(origin, text, fault);
            return null;
        }

        @Override
        public String lastResort(Map<String, ?> parameters, LocaleFormats formats) {
            return text;
        }
    }

    /** Text that the user's formatter reads anew at each call. */
    record Uncompiled(MessageFormatterInterface formatter, String text, Origin origin, Problems problems)
            implements PreparedText {
        @Override
        public @Nullable String format(Map<String, ?> parameters, LocaleFormats formats) {
            try {
                return formatter.format(text, parameters, formats.locale());
            } catch (Exception e) { // Kotlin throws checked ones undeclared

                problems.broken(origin, text, e);
                return null;
            }
        }

        @Override
        public String lastResort(Map<String, ?> parameters, LocaleFormats formats) {
            return text;
        }
    }

    /** A message with gettext's plural forms. */
    record Plural(Message message, List<PreparedText> forms) implements PreparedText {
        /** gettext knows only whole numbers. The form for two suits a fraction in most languages. */
        private static final long FRACTION = 2;

        @Override
        public @Nullable String format(Map<String, ?> parameters, LocaleFormats formats) {
            PreparedText form = formFor(parameters);
            return form == null ? null : form.format(parameters, formats);
        }

        @Override
        public @Nullable String lastResort(Map<String, ?> parameters, LocaleFormats formats) {
            PreparedText form = formFor(parameters);
            return form == null ? null : form.lastResort(parameters, formats);
        }

        private @Nullable PreparedText formFor(Map<String, ?> parameters) {
            long index = message.formIndex(count(parameters));
            return index < 0
                            || index >= forms.size()
                            || message.forms().get((int) index).isEmpty()
                    ? null
                    : forms.get((int) index);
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
