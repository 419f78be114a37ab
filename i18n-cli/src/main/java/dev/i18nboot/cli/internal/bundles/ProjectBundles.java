package dev.i18nboot.cli.internal.bundles;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.build.Workspace;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.settings.Setting;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The bundles that an application runs with, as its settings name them.
 *
 * @param common the texts of {@code spring.messages.common-messages}, which have no language
 * @param misnamed files that start with a base name, and end in no language as Spring spells it
 */
public record ProjectBundles(
        Project project,
        Charset encoding,
        Bundles messages,
        Bundles validation,
        List<Bundles.File> common,
        List<Path> misnamed) {
    public static final String SOURCE_LANGUAGE = "i18n.source-language";

    public static ProjectBundles of(Project project, Workspace workspace) {
        return of(project, workspace.classPathOf(project));
    }

    /** Those that lie in these modules, of which the first wins. */
    public static ProjectBundles of(Project project, List<Project> classPath) {
        Charset encoding = requireNonNullElse(configuredEncoding(project), UTF_8);
        List<Path> others = new ArrayList<>();
        Bundles messages = find(project, classPath, project.basenames(), encoding, others);
        Bundles validation = find(project, classPath, List.of(BundleFiles.OF_VALIDATION), null, others);
        messages.files().stream()
                .filter(file -> isKnown(file.locale()))
                .forEach(file -> others.remove(Path.of(file.location())));
        return new ProjectBundles(
                project,
                encoding,
                messages,
                validation,
                BundleFiles.common(project).stream()
                        .map(file -> file(file.toString(), Locale.ROOT, file, ISO_8859_1))
                        .toList(),
                others);
    }

    public static @Nullable Charset configuredEncoding(Project project) {
        Setting setting = project.settings().get("spring.messages.encoding");
        return setting == null ? null : setting.checked(name -> Charset.forName(name.strip()));
    }

    private static Bundles find(
            Project project,
            List<Project> classPath,
            List<String> basenames,
            @Nullable Charset encoding,
            List<Path> others) {
        Set<Path> catalogs = project.catalogFiles();
        List<Bundles.File> files = new ArrayList<>();
        for (String basename : basenames) {
            Set<String> seen = new HashSet<>();
            List<Bundles.File> family = new ArrayList<>();
            for (Project module : classPath) {
                Path base = BundleFiles.base(module, basename);
                List<Path> paths = BundleFiles.bundle(base).stream()
                        .filter(file -> !catalogs.contains(file))
                        .toList();
                // A module whose file is hidden has a bundle of its own, and is worked on by itself.
                if (paths.stream().anyMatch(file -> seen.contains(suffix(base, file)))) {
                    continue;
                }
                for (Path file : paths) {
                    seen.add(suffix(base, file));
                    Locale locale = Bundles.localeOf(suffix(base, file));
                    if (locale != null) {
                        family.add(file(basename, locale, file, encoding));
                    }
                    if (locale == null || !isKnown(locale)) {
                        others.add(file);
                    }
                }
            }
            family.stream()
                    .filter(file -> isKnown(file.locale()) || isTranslation(file, family))
                    .forEach(files::add);
        }
        Bundles bundles = new Bundles(files, sourceLanguage(project));
        return project.settings().get(SOURCE_LANGUAGE) != null ? bundles.withBaseInSourceLanguage() : bundles;
    }

    private static boolean isKnown(Locale locale) {
        return locale.equals(Locale.ROOT) || Language.of(locale).isKnown();
    }

    /** An application may ask for a made-up language, such as {@code cn}. {@code messages_ui} is another bundle, with other keys. */
    private static boolean isTranslation(Bundles.File file, List<Bundles.File> family) {
        return family.stream()
                .filter(other -> isKnown(other.locale()))
                .anyMatch(other -> !Collections.disjoint(
                        other.content().served().keySet(),
                        file.content().served().keySet()));
    }

    /** What follows the base name in a file's name, such as {@code _de}. */
    public static String suffix(Path base, Path file) {
        return file.toString().substring(base.toString().length()).replaceFirst("\\.properties$", "");
    }

    public static Bundles.File file(String basename, Locale locale, Path path, @Nullable Charset encoding) {
        return new Bundles.File(basename, locale, path.toString(), encoding, () -> LocalFiles.bytes(path));
    }

    public static Language sourceLanguage(Project project) {
        return project.settingsOf(project.defaultCategory()).sourceLanguage();
    }

    public List<Bundles> both() {
        return List.of(messages, validation);
    }

    public List<Bundles.File> files() {
        return both().stream().flatMap(bundles -> bundles.files().stream()).toList();
    }

    /** Those of the files, and the base file's. */
    public List<Language> languages() {
        Set<Language> languages = new TreeSet<>(Comparator.comparing(Language::tag));
        both().forEach(bundles -> languages.addAll(bundles.languages()));
        Language ofBase = messages.base().language();
        if (ofBase != null
                && files().stream().anyMatch(Bundles.File::isBase)
                && languages.stream()
                        .noneMatch(language -> language.region().isEmpty() && language.isSameLanguage(ofBase))) {
            languages.add(ofBase);
        }
        return List.copyOf(languages);
    }

    /** The base names that have no file in the build, such as a library's. */
    public List<String> elsewhere() {
        return project.basenames().stream()
                .filter(name -> messages.files().stream()
                        .noneMatch(file -> file.basename().equals(name)))
                .toList();
    }

    /** Every entry that Spring serves through the {@code MessageSource}. */
    public List<Entry> entries() {
        return messages.files().stream()
                .flatMap(file -> file.content().served().values().stream())
                .toList();
    }

    public String shown(Bundles.File file) {
        return project.shown(Path.of(file.location()));
    }
}
