package dev.i18nboot.internal.settings;

import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * One configuration property, named as it was typed.
 *
 * @param origin where it was set, or empty
 */
public record Setting(String name, String value, String origin) {

    public Setting(String name, String value) {
        this(name, value, "");
    }

    public InvalidValueException invalid(String problem, String remedy) {
        return new SettingException(this, problem, remedy, null);
    }

    /** Runs a check on the value, and blames this setting for its {@link IllegalArgumentException}. */
    public <T> T checked(Function<String, T> check) {
        try {
            return check.apply(value);
        } catch (SettingException blamedAlready) {
            throw blamedAlready;
        } catch (InvalidValueException e) {
            throw new SettingException(this, e.problem(), e.remedy(), e);
        } catch (IllegalArgumentException e) {
            throw new SettingException(this, Excerpt.ofCause(e), "Correct it", e);
        }
    }

    public Language asLanguage() {
        // YAML reads an unquoted "no", the code of Norwegian, as false.
        Language language = Language.parse(value.equals("false") ? "no" : value);
        if (language == null) {
            throw invalid(Excerpt.of(value) + " is not a language", "Use a tag such as de, pt-BR or zh-Hant");
        }
        return language;
    }

    public boolean asBoolean() {
        return switch (value.strip().toLowerCase(Locale.ROOT)) {
            case "true", "on", "yes", "1" -> true;
            case "false", "off", "no", "0" -> false;
            default -> throw invalid(Excerpt.of(value) + " is neither true nor false", "Use one of the two");
        };
    }

    /** {@code store[0]} and {@code store[1]} become one value, so that a list is overridden as a whole. */
    public static Collection<Setting> joinLists(List<Setting> layer) {
        Map<String, Setting> joined = new LinkedHashMap<>();
        for (Setting setting : layer) {
            String name = setting.name().replaceFirst("(?<!(?i:map))\\[\\d+]$", "");
            joined.merge(
                    name,
                    new Setting(name, setting.value(), setting.origin()),
                    (first, next) -> new Setting(name, first.value() + "," + next.value(), first.origin()));
        }
        return joined.values();
    }

    public String asCategory() {
        return checked(CategoryNames::require);
    }

    public String asCategoryPattern() {
        return checked(CategoryNames::requirePattern);
    }
}
