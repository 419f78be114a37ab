package dev.i18nboot.internal.settings;

import dev.i18nboot.internal.names.CategoryNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Groups the settings under {@code i18n.translations} by category pattern. Boot's binder cannot: it drops the
 * {@code *} and {@code /} from map keys. So each name is split at the key that follows its pattern.
 */
final class TranslationKeys {

    static final String PREFIX = "i18n.translations";

    private static final List<String> KEYS = List.of(
            "base-path", "source-language", "file-pattern", "catalog", "formatter", "store", "force-translation");
    private static final String PATTERN = "(?:\\.?\\[(?<bracketed>[^\\]]*)]|\\.(?<plain>.+?))";
    private static final Pattern FILE_MAP =
            Pattern.compile(PATTERN + "\\.(?i:file[-_.]?map)(?:\\.?\\[(?<inBrackets>.+)]|\\.(?<category>.+)|)");
    private static final Pattern KEY = Pattern.compile(
            PATTERN + "\\.(?<key>(?i:" + String.join("|", KEYS).replace("-", "[-_.]?") + "))(?<index>\\[\\d+])?");
    private static final Pattern EMPTY_ENTRY =
            Pattern.compile("(?:\\.?\\[(?<bracketed>[^\\]]*)]|\\.(?<plain>[^.]+|.+\\*))");

    private final Map<String, SourceSettings> entries = new LinkedHashMap<>();

    private TranslationKeys() {}

    static boolean covers(String name) {
        return name.startsWith(PREFIX + ".") || name.startsWith(PREFIX + "[");
    }

    /** Whether a name is surely meant for the starter, right or wrong: it has one of the keys, or a pattern's star. */
    static boolean isRecognizable(String name) {
        if (!covers(name)) {
            return false;
        }
        String rest = name.substring(PREFIX.length());
        return rest.contains("*")
                || KEY.matcher(rest).matches()
                || FILE_MAP.matcher(rest).matches();
    }

    /**
     * The entries, with {@code *} among them whether it is configured or not.
     *
     * @param layers the settings of each property source, the one that wins first
     */
    static List<SourceSettings> parse(List<List<Setting>> layers) {
        TranslationKeys parsed = new TranslationKeys();
        for (List<Setting> layer : layers) {
            Setting.joinLists(layer).stream()
                    .filter(setting -> covers(setting.name()))
                    .forEach(parsed::accept);
        }
        parsed.entries.computeIfAbsent("*", SourceSettings::new);
        return List.copyOf(parsed.entries.values());
    }

    private void accept(Setting setting) {
        String rest = setting.name().substring(PREFIX.length());
        Matcher fileMap = FILE_MAP.matcher(rest);
        Matcher key = KEY.matcher(rest);
        Matcher empty = EMPTY_ENTRY.matcher(rest);
        if (fileMap.matches()) {
            String category =
                    fileMap.group("inBrackets") != null ? fileMap.group("inBrackets") : fileMap.group("category");
            SourceSettings entry = entry(fileMap, setting);
            if (category != null) {
                entry.offerFile(category, setting);
            } else if (!setting.value().isEmpty()) {
                throw setting.invalid("it must map categories to files", "Write it as file-map.<category>: <file>");
            }
        } else if (key.matches()) {
            String letters = key.group("key").replaceAll("[-_.]", "");
            entry(key, setting)
                    .offer(
                            KEYS.stream()
                                    .filter(known -> known.replace("-", "").equalsIgnoreCase(letters))
                                    .findFirst()
                                    .orElseThrow(),
                            setting);
        } else if (empty.matches() && setting.value().isEmpty()) {
            entry(empty, setting);
        } else {
            throw setting.invalid(
                    "there is no such key",
                    "Below a category pattern, use one of: file-map, " + String.join(", ", KEYS));
        }
    }

    private SourceSettings entry(Matcher name, Setting setting) {
        String typed = name.group("bracketed") != null ? name.group("bracketed") : name.group("plain");
        String pattern =
                setting.checked(value -> CategoryNames.requirePattern(typed.replaceAll("^([\"'])(.*)\\1$", "$2")));
        return entries.computeIfAbsent(CategoryNames.normalize(pattern), SourceSettings::new);
    }
}
