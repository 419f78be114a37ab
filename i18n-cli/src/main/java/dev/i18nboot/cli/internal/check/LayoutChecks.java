package dev.i18nboot.cli.internal.check;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules for the names of categories and of languages' folders. */
public final class LayoutChecks {

    /** Android's and Apple's folders, and Android's region. */
    private static final Pattern DECORATION = Pattern.compile("^values-(?:b\\+)?|\\.lproj$|(?<=-)r(?=[A-Z]{2}$)");

    private LayoutChecks() {}

    /** A sentence for each set of categories whose files would be one on Windows and macOS, by one of those categories. */
    public static Map<String, String> caseClashes(Collection<String> categories) {
        return categories.stream()
                .distinct()
                .sorted()
                .collect(Collectors.groupingBy(name -> name.toLowerCase(Locale.ROOT)))
                .values()
                .stream()
                .filter(names -> names.size() > 1)
                .collect(Collectors.toMap(
                        names -> names.get(0),
                        names -> "The categories " + String.join(" and ", names)
                                + " differ only in case, so on Windows and macOS they share a file. Rename one.",
                        (one, other) -> one,
                        TreeMap::new));
    }

    static void checkFolders(Project project, List<Storage.Listed> catalogs, Findings findings) {
        Set<Path> read = project.catalogFiles();
        for (Path base : project.catalogFolders()) {
            File[] children = requireNonNullElse(base.toFile().listFiles(), new File[0]);
            for (File child : Stream.of(children).sorted().toList()) {
                Path path = child.toPath();
                String name =
                        child.isDirectory() ? child.getName() : child.getName().replaceFirst("\\.\\w+$", "");
                // Spring's bundles have such names, and may well lie here.
                boolean mayEndInLanguage = child.isFile() && !child.getName().endsWith(".properties");
                String meant = meant(
                        mayEndInLanguage
                                ? name.replaceFirst("^\\w{3,}?[_.](?=[a-z]{2}(?:[_-][A-Z]\\w+)?$)", "")
                                : name);
                if (meant == null || project.catalogFolders().stream().anyMatch(other -> other.startsWith(path))) {
                    continue;
                }
                Findings.Place place = Findings.Place.inFile(project.shown(path.toString()), 0);
                if (read.stream().noneMatch(file -> file.startsWith(path)) && holdsCatalogs(path)) {
                    findings.add(
                            Rule.LANGUAGE_FOLDER,
                            place,
                            "This looks like the language " + meant + ", but is not read. "
                                    + (name.equals(meant) || child.isFile()
                                            ? "Move the texts to where the base path and the file pattern lead, such as "
                                                    + meant + "/app.json."
                                            : "Name it " + meant + "."));
                } else if (child.isDirectory() && isUnknownLanguage(name, catalogs)) {
                    findings.add(
                            Rule.LANGUAGE_FOLDER,
                            place,
                            "No language has the code " + name + ", so no visitor gets these texts. For " + meant
                                    + ", name it so.");
                }
            }
        }
    }

    private static boolean isUnknownLanguage(String name, List<Storage.Listed> catalogs) {
        Language language = Language.parse(name);
        return language != null
                && !language.isKnown()
                && catalogs.stream().anyMatch(catalog -> catalog.language().equals(language));
    }

    private static boolean holdsCatalogs(Path path) {
        try (Stream<Path> files = Files.walk(path)) {
            return files.map(Path::toString)
                    .anyMatch(file -> FileFormat.ofFile(file) != null && !file.endsWith(".pot"));
        } catch (IOException | UncheckedIOException unreadable) {
            return false;
        }
    }

    /** The tag of the language that a name seems to mean, or null. */
    static @Nullable String meant(String name) {
        String tag = DECORATION.matcher(name.strip()).replaceAll("").replaceAll("[+ .]+", "-");
        Language language = Language.parse(tag);
        if (language != null && language.isKnown()) {
            return language.tag();
        }
        if (tag.length() == 2 && Set.of(Locale.getISOCountries()).contains(tag.toUpperCase(Locale.ROOT))) {
            return com.ibm.icu.util.ULocale.addLikelySubtags(
                            new com.ibm.icu.util.ULocale("und_" + tag.toUpperCase(Locale.ROOT)))
                    .getLanguage();
        }
        Language start = Language.parse(tag.replaceFirst("(?<=^[a-zA-Z]{2})[-_@(].*", ""));
        if (start != null && start.isKnown() && tag.matches("(?i)[a-z]{2}[-_@(]+[a-z]{2,4}(?:[-_@).].*)?")) {
            return start.tag();
        }
        return Stream.of(Locale.getISOLanguages())
                .map(Locale::forLanguageTag)
                .filter(each -> tag.length() > 3
                        && (each.getDisplayLanguage(Locale.ENGLISH).equalsIgnoreCase(tag)
                                || each.getDisplayLanguage(each).equalsIgnoreCase(tag)))
                .map(Locale::toLanguageTag)
                .findFirst()
                .orElse(null);
    }
}
