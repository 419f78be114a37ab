package dev.i18nboot.internal.message;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.internal.values.FormatSettings;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The built-in formatters. A translator has them compile each message once, and keeps the result. */
public enum Syntax implements MessageFormatterInterface {
    ICU,
    SIMPLE,
    YII,
    SPRING;

    private static final Pattern TYPED_ARGUMENT = Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_.-]++\\s*+,");

    /** Null if no built-in formatter has this name. */
    public static @Nullable Syntax named(String name) {
        return Stream.of(values())
                .filter(syntax -> syntax.name().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    /** Whether a text certainly formats to itself. */
    public static boolean isPlain(String text) {
        return text.indexOf('{') < 0 && text.indexOf('\'') < 0;
    }

    /** Whether this text is read by ICU's rules. */
    public boolean readsAsIcu(String text) {
        return this == ICU || (this == YII && TYPED_ARGUMENT.matcher(text).find());
    }

    /** Throws {@link BrokenMessageException} if the syntax is wrong. */
    public CompiledMessage compile(String text) {
        if (isPlain(text)) {
            return new Node.Text(text);
        }
        if (text.equals(EmptyText.MARK)) {
            return new Node.Text("");
        }
        if (this == SPRING) {
            return new SpringText(text);
        }
        return readsAsIcu(text) ? IcuCompiler.compile(text, this == YII ? 1000 : 1) : SimpleCompiler.compile(text);
    }

    @Override
    public String format(String message, Map<String, ?> parameters, Locale locale) {
        return compile(message).format(new Scope(parameters, FormatSettings.DEFAULTS.formats(locale), false));
    }
}
