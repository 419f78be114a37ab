package dev.i18nboot.internal.language;

import static java.util.Objects.requireNonNullElse;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a language as people write it: {@code pt-BR}, {@code pt_br}, {@code de_DE.UTF-8}, {@code sr@latin}. */
final class LanguageTags {

    private static final int MAX_LENGTH = 100;
    private static final Pattern TAG =
            Pattern.compile("(?<code>[a-z]{2,3})(?:[-_](?<script>[a-z]{4}))?(?:[-_](?<region>[a-z]{2}|[0-9]{3}))?"
                    + "(?<variant>(?:[-_](?:[a-z0-9]{5,8}|[0-9][a-z0-9]{3}))*)"
                    + "(?:-[a-z0-9](?:-[a-z0-9]{1,8})+)?(?:\\.utf-?8)?(?:@(?<modifier>[a-z]+))?");
    private static final Map<String, String> SCRIPT_MODIFIERS = Map.of(
            "latin",
            "Latn",
            "latn",
            "Latn",
            "cyrillic",
            "Cyrl",
            "cyrl",
            "Cyrl",
            "devanagari",
            "Deva",
            "arabic",
            "Arab");

    private static final Pattern ANDROIDS_REGION = Pattern.compile("^([a-z]{2,3})-r([a-z]{2})$");

    private LanguageTags() {}

    /** Null if the text is no language tag. Extensions such as {@code -u-nu-arab} are left out. */
    static @Nullable Language parse(String text) {
        if (text.length() > MAX_LENGTH) {
            return null;
        }
        Matcher tag = TAG.matcher(withoutAndroidsMarks(text.strip().toLowerCase(Locale.ROOT)));
        if (!tag.matches()) {
            return null;
        }
        String script = requireNonNullElse(tag.group("script"), "");
        if (!script.isEmpty()) {
            script = script.substring(0, 1).toUpperCase(Locale.ROOT) + script.substring(1);
        }
        String variant =
                tag.group("variant").isEmpty() ? "" : tag.group("variant").substring(1);
        String modifier = tag.group("modifier");
        if (modifier != null && SCRIPT_MODIFIERS.containsKey(modifier)) {
            script = SCRIPT_MODIFIERS.get(modifier);
        } else if (modifier != null && !modifier.equals("euro")) {
            variant = modifier;
        }
        return Language.of(tag.group("code"), script, requireNonNullElse(tag.group("region"), ""), variant);
    }

    /** Android writes {@code pt-rBR} and {@code b+sr+Latn}. */
    private static String withoutAndroidsMarks(String text) {
        return text.startsWith("b+")
                ? text.substring(2).replace('+', '-')
                : ANDROIDS_REGION.matcher(text).replaceFirst("$1-$2");
    }
}
