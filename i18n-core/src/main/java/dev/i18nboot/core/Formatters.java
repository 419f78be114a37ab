package dev.i18nboot.core;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.internal.message.Syntax;
import org.jspecify.annotations.Nullable;

/** The built-in message formatters. */
public final class Formatters {

    private Formatters() {}

    /** ICU MessageFormat, the default. */
    public static MessageFormatterInterface icu() {
        return Syntax.ICU;
    }

    /** Replaces {@code {name}} and leaves all else alone. */
    public static MessageFormatterInterface simple() {
        return Syntax.SIMPLE;
    }

    /** Yii 2's rule: ICU if the text has a typed argument, else simple. A number given as a date is epoch seconds. */
    public static MessageFormatterInterface yii() {
        return Syntax.YII;
    }

    /** The syntax of Spring's bundles: {@code java.text.MessageFormat} for a call with arguments, and the text as it is for one without. */
    public static MessageFormatterInterface spring() {
        return Syntax.SPRING;
    }

    /** The formatter that the setting {@code formatter} calls {@code icu}, {@code simple}, {@code yii} or {@code spring}, in any letter case; else null. */
    public static @Nullable MessageFormatterInterface named(String name) {
        return Syntax.named(name);
    }
}
