package dev.i18nboot.internal.settings;

import dev.i18nboot.internal.files.BasePath;
import dev.i18nboot.internal.files.FileLayout;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.support.Excerpt;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry of {@code i18n.translations}. */
public final class SourceSettings {

    private final String pattern;
    private final Map<String, Setting> values = new HashMap<>();
    private final Map<String, Setting> fileMap = new LinkedHashMap<>();

    SourceSettings(String pattern) {
        this.pattern = pattern;
    }

    void offer(String key, Setting setting) {
        values.putIfAbsent(key, setting);
    }

    void offerFile(String category, Setting setting) {
        fileMap.putIfAbsent(category, setting);
    }

    public String pattern() {
        return pattern;
    }

    /** The setting under a key such as {@code base-path}, or null if it is absent or empty. */
    public @Nullable Setting get(String key) {
        Setting setting = values.get(key);
        return setting == null || setting.value().isBlank() ? null : setting;
    }

    public BasePath basePath() {
        Setting named = get("base-path");
        return named == null ? BasePath.DEFAULT : new BasePath(named.value().strip());
    }

    public FileLayout layout() {
        FileLayout layout = FileLayout.DEFAULT;
        Setting filePattern = get("file-pattern");
        if (filePattern != null) {
            layout = filePattern.checked(layout::withPattern);
        }
        Setting catalog = get("catalog");
        if (catalog != null) {
            layout = catalog.checked(layout::withSingleFile);
        }
        for (Map.Entry<String, Setting> mapping : fileMap.entrySet()) {
            if (CategoryNames.specificity(pattern, mapping.getKey()) < 0) {
                throw mapping.getValue()
                        .invalid(
                                "the category " + mapping.getKey() + " does not fit the pattern " + pattern,
                                "Move it to the entry that serves it, or widen the pattern");
            }
            FileLayout before = layout;
            layout = mapping.getValue().checked(file -> before.withMapping(mapping.getKey(), file));
        }
        return layout;
    }

    /** Null unless the entry has its own. */
    public @Nullable Language sourceLanguage() {
        Setting setting = get("source-language");
        return setting == null ? null : setting.asLanguage();
    }

    public boolean forcesTranslation() {
        Setting setting = get("force-translation");
        return setting != null && setting.asBoolean();
    }

    /** The names of the stores, the top layer first. */
    public List<String> stores() {
        Setting setting = get("store");
        if (setting == null) {
            return List.of("files");
        }
        List<String> stores = Stream.of(setting.value().split(",", -1))
                .map(name -> name.strip().toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        for (String store : stores) {
            if (!store.equals("files") && !store.equals("jdbc")) {
                throw setting.invalid(Excerpt.of(store) + " is not a store", "Use files, jdbc or a list of both");
            }
        }
        return stores;
    }
}
