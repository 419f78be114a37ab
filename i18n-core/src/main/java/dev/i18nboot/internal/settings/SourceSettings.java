package dev.i18nboot.internal.settings;

import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.files.BasePath;
import dev.i18nboot.internal.files.CatalogFolder;
import dev.i18nboot.internal.files.CategoryScope;
import dev.i18nboot.internal.files.ClassPath;
import dev.i18nboot.internal.files.FileLayout;
import dev.i18nboot.internal.files.FileStore;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.support.Excerpt;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry of {@code i18n.translations}. */
public final class SourceSettings {

    public static final String PREFIX = TranslationKeys.PREFIX;
    public static final String FILES = "files";
    public static final String JDBC = "jdbc";

    private final String pattern;
    private final Map<String, Setting> values = new HashMap<>();
    private final Map<String, Setting> fileMap = new LinkedHashMap<>();

    SourceSettings(String pattern) {
        this.pattern = pattern;
    }

    /**
     * The entries, with {@code *} among them whether it is configured or not.
     *
     * @param layers the settings of each property source, the one that wins first
     */
    public static List<SourceSettings> parse(List<List<Setting>> layers) {
        return TranslationKeys.parse(layers);
    }

    /** Whether a name lies below {@code i18n.translations}. */
    public static boolean covers(String name) {
        return TranslationKeys.covers(name);
    }

    /** Whether a name is surely meant for the starter, right or wrong. */
    public static boolean isRecognizable(String name) {
        return TranslationKeys.isRecognizable(name);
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

    /** The files' folder on the class path, or null if they are on disk. */
    public @Nullable String classPathFolder() {
        return basePath().classPathFolder();
    }

    /** The files' folder in a project that has not been packaged. */
    public Path folder(Path project, Path resources) {
        String onClassPath = classPathFolder();
        return onClassPath != null
                ? resources.resolve(onClassPath)
                : project.resolve(basePath().folder());
    }

    /** The files as an application reads them. */
    public CatalogStore fileStore(ClassPath classPath, long maxBytes) {
        Setting named = get("base-path");
        if (named != null
                && named.checked(path -> basePath().roots(classPath, 1)).isEmpty()) {
            throw named.invalid(
                    "the folder " + Excerpt.of(named.value()) + " does not exist",
                    "Create it, or correct the path: classpath:folder is in the resources, file:folder is on disk");
        }
        return new FileStore(basePath(), layout(classPath.loader()), classPath, named != null, maxBytes);
    }

    /** The files of some categories in a folder, as the tools edit them. */
    public CatalogFolder fileFolder(
            Path folder,
            Predicate<String> categories,
            String defaultCategory,
            Language sourceLanguage,
            long maxBytes,
            Map<Path, CatalogDocument> edited) {
        return new CatalogFolder(
                folder,
                layout(ClassPath.current().loader()),
                new CategoryScope(categories, CategoryNames.unnamedCategory(pattern, defaultCategory)),
                sourceLanguage,
                maxBytes,
                edited);
    }

    private BasePath basePath() {
        Setting named = get("base-path");
        return named == null ? BasePath.DEFAULT : new BasePath(named.value().strip());
    }

    private FileLayout layout(ClassLoader loader) {
        FileLayout layout = FileLayout.usual(loader);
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

    /** The names of the stores, the top layer first: {@link #FILES}, {@link #JDBC} or those of the application's own. */
    public List<String> stores() {
        Setting setting = get("store");
        return setting == null
                ? List.of(FILES)
                : Stream.of(setting.value().split(",", -1))
                        .map(String::strip)
                        .map(name -> name.matches("(?i)files|jdbc") ? name.toLowerCase(Locale.ROOT) : name)
                        .distinct()
                        .toList();
    }

    /** How closely a pattern fits a category: higher is closer, and -1 is no match. */
    public static int specificity(String pattern, String category) {
        return CategoryNames.specificity(pattern, category);
    }
}
