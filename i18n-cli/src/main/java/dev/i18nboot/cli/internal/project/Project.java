package dev.i18nboot.cli.internal.project;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.internal.support.InvalidValueException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An application, as its own settings describe it. */
public final class Project {

    /** One entry of {@code i18n.translations}. The formatter is null if it is a bean. */
    public record CategorySettings(
            String pattern,
            Language sourceLanguage,
            @Nullable MessageFormatterInterface formatter,
            List<Storage> storages) {
        /** The files that are shipped, below any overrides; null if the lowest layer is another store. */
        public @Nullable FileStorage files() {
            return storages.get(storages.size() - 1) instanceof FileStorage files ? files : null;
        }

        /** The application's own stores among these that the tools cannot get at. */
        public List<String> unreadStores() {
            return storages.stream()
                    .flatMap(storage -> storage instanceof OwnStorage own && !own.isFound()
                            ? Stream.of(own.name())
                            : Stream.empty())
                    .toList();
        }
    }

    private final Map<Path, CatalogDocument> openFiles = new HashMap<>();
    private final List<Path> drivers;
    private final Path root;
    private final Path shownFrom;
    private final ApplicationSettings settings;
    private final List<CategorySettings> byPattern = new ArrayList<>();

    /**
     * @param shownFrom the folder that the names of files in reports start at
     * @param basePath whose catalogs replace those that the settings name
     */
    public Project(
            Path root,
            Path shownFrom,
            List<String> profiles,
            Map<String, String> overrides,
            List<Path> drivers,
            @Nullable Path basePath) {
        this.drivers = drivers;
        for (Path folder : basePath == null ? List.of(root) : List.of(root, basePath)) {
            if (!Files.isDirectory(folder)) {
                throw new InvalidValueException(folder + " is not a folder", "Correct the path");
            }
        }
        this.root = root.toAbsolutePath().normalize();
        this.shownFrom = shownFrom.toAbsolutePath().normalize();
        OwnFormats.requireLoaded(resources());
        this.settings = new ApplicationSettings(resources(), profiles, overrides);
        List<SourceSettings> entries = settings.translations().stream()
                .filter(entry -> basePath == null || entry.pattern().equals("*"))
                .toList();
        for (SourceSettings entry : entries) {
            Predicate<String> categories = category ->
                    closest(entries, SourceSettings::pattern, category).equals(entry);
            Language source = requireNonNullElse(entry.sourceLanguage(), sourceLanguage());
            Setting formatter = entry.get("formatter");
            Path folder = basePath != null ? basePath : entry.folder(this.root, resources());
            List<Storage> storages = (basePath != null ? List.of(SourceSettings.FILES) : entry.stores())
                    .stream()
                            .map(store -> storage(store, folder, entry, categories, source))
                            .toList();
            byPattern.add(new CategorySettings(
                    entry.pattern(),
                    source,
                    formatter == null ? Formatters.icu() : Formatters.named(formatter.value()),
                    storages));
        }
    }

    private Storage storage(
            String store, Path folder, SourceSettings entry, Predicate<String> categories, Language source) {
        return switch (store) {
            case SourceSettings.FILES ->
                new FileStorage(entry.fileFolder(folder, categories, defaultCategory(), source, maxBytes(), openFiles));
            case SourceSettings.JDBC -> database(categories);
            default -> new OwnStorage(store, categories);
        };
    }

    public Storage database(Predicate<String> categories) {
        return new JdbcStorage(settings, drivers, categories);
    }

    private long maxBytes() {
        Setting setting = settings.get("i18n.max-file-size");
        Matcher size = Pattern.compile("(?i)(\\d{1,9}) *(K|M|G|)B?")
                .matcher(setting == null ? "64MB" : setting.value().strip());
        if (!size.matches()) {
            throw requireNonNull(setting).invalid("it is not a size", "Use one such as 128MB");
        }
        return Long.parseLong(size.group(1))
                << (10 * List.of("", "K", "M", "G").indexOf(size.group(2).toUpperCase(Locale.ROOT)));
    }

    private static <T> T closest(List<T> entries, Function<T, String> pattern, String category) {
        return Collections.max(
                entries, Comparator.comparing(entry -> SourceSettings.specificity(pattern.apply(entry), category)));
    }

    public Path root() {
        return root;
    }

    public Path resources() {
        return root.resolve("src/main/resources");
    }

    /** A file's name as reports show it. */
    public String shown(String name) {
        return name.startsWith(shownFrom + File.separator)
                ? name.substring(shownFrom.toString().length() + 1).replace('\\', '/')
                : name;
    }

    /** A file of the build as reports show it, also if it lies in another module. */
    public String shown(Path file) {
        return relative(shownFrom, file);
    }

    /** A source file as a catalog names it, which does not depend on where a command is run. */
    public String reference(Path file) {
        return relative(root, file);
    }

    private static String relative(Path from, Path file) {
        return (Objects.equals(from.getRoot(), file.getRoot()) ? from.relativize(file) : file)
                .toString()
                .replace('\\', '/');
    }

    private Stream<FileStorage> fileStorages() {
        return byPattern.stream()
                .flatMap(entry -> entry.storages.stream())
                .filter(FileStorage.class::isInstance)
                .map(FileStorage.class::cast);
    }

    /** The folders that catalog files are looked for in. */
    public List<Path> catalogFolders() {
        return fileStorages().map(FileStorage::folder).distinct().toList();
    }

    public Set<Path> catalogFiles() {
        return fileStorages().flatMap(FileStorage::paths).collect(Collectors.toSet());
    }

    /** The catalogs that lie in files. */
    public List<Storage.Listed> fileCatalogs() {
        return fileStorages().flatMap(storage -> storage.list().stream()).toList();
    }

    /** Whether it has catalog files, or settings that speak of catalogs. */
    public boolean hasCatalogs() {
        return !catalogFiles().isEmpty() || settings.hasOwn("i18n.translations") || settings.hasOwn("i18n.languages");
    }

    /** Whether front ends can fetch a category. */
    public boolean publishes(String category) {
        return Stream.of(settings.get("i18n.bundles.categories", "").split(",", -1))
                .anyMatch(pattern -> SourceSettings.specificity(pattern.strip(), category) >= 0);
    }

    public ApplicationSettings settings() {
        return settings;
    }

    public String defaultCategory() {
        return MessageIds.category(settings.get("i18n.default-category", "app"));
    }

    public Language sourceLanguage() {
        return requireNonNullElse(settings.get("i18n.source-language"), new Setting("", "en-US"))
                .asLanguage();
    }

    public List<CategorySettings> allSettings() {
        return List.copyOf(byPattern);
    }

    public CategorySettings settingsOf(String category) {
        return closest(byPattern, CategorySettings::pattern, category);
    }

    /** Every catalog, each category's top layer first. */
    public List<Storage.Listed> catalogs() {
        List<Storage.Listed> all = byPattern.stream()
                .flatMap(entry -> entry.storages.stream())
                .flatMap(storage -> storage.list().stream())
                .toList();
        // "*" also takes a file that another entry maps, for a category that has the file's name.
        Predicate<Storage.Listed> byNameOnly = catalog -> settingsOf(catalog.category())
                        .pattern
                        .equals("*")
                && catalog.name().replace('\\', '/').matches(".*/" + Pattern.quote(catalog.category()) + "\\.\\w+");
        Set<String> mapped = all.stream()
                .filter(catalog -> !settingsOf(catalog.category()).pattern.equals("*"))
                .map(Storage.Listed::name)
                .collect(Collectors.toSet());
        return all.stream()
                .filter(catalog -> !(byNameOnly.test(catalog) && mapped.contains(catalog.name())))
                .toList();
    }

    /** The asked-for languages, else {@code i18n.languages}, else those that have a catalog. */
    public List<Language> languages(List<String> asked, List<Storage.Listed> catalogs) {
        Stream<Setting> named = !asked.isEmpty()
                ? asked.stream().map(tag -> new Setting("--languages", tag))
                : Stream.of(settings.get("i18n.languages", "").split(",", -1))
                        .filter(tag -> !tag.isBlank())
                        .map(tag -> new Setting("i18n.languages", tag.strip()));
        List<Language> languages = named.map(Setting::asLanguage).distinct().toList();
        return !languages.isEmpty()
                ? languages
                : catalogs.stream()
                        .map(Storage.Listed::language)
                        .distinct()
                        .sorted(Comparator.comparing(Language::tag))
                        .toList();
    }

    /** The codes that Spring's and Bean Validation's own bundles answer. */
    public Set<String> bundleCodes() {
        return BundleFiles.keys(bundleFiles());
    }

    public List<Path> bundleFiles() {
        return Stream.concat(
                        Stream.concat(basenames().stream(), Stream.of(BundleFiles.OF_VALIDATION))
                                .flatMap(basename -> BundleFiles.bundle(BundleFiles.base(this, basename)).stream()),
                        BundleFiles.common(this).stream())
                .toList();
    }

    /** Those of {@code spring.messages.basename}, the one that wins first. */
    public List<String> basenames() {
        return Stream.of(settings.get(BundleFiles.BASENAME, "messages").split(",", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
    }
}
