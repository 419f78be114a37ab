package dev.i18nboot.cli.internal.convert;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts one file or a tree. */
public final class Conversion {

    /** A catalog that was read. The stem is its path in the category layout, without an extension. */
    private record Source(
            String name,
            String stem,
            @Nullable Language language,
            CatalogDocument document,
            @Nullable FileFormat format) {}

    private static final String PROPERTIES = ".properties";

    private final Project project;
    private final String extension;
    private final @Nullable FileFormat format;
    private final PrintWriter report;

    public Conversion(Project project, String to, PrintWriter report) {
        this.project = project;
        this.extension = to.toLowerCase(Locale.ROOT).replace("xliff", "xlf").replace("yaml", "yml");
        this.format = FileFormat.ofFile("." + extension);
        this.report = report;
        if (format == null && !extension.matches("csv|jdbc")) {
            throw new InvalidValueException(
                    "There is no format " + Excerpt.of(to), "Use csv or one of: " + FileFormat.allExtensions());
        }
    }

    public byte[] one(Path file, @Nullable Language language) {
        Path absolute = file.toAbsolutePath().normalize();
        return write(read(
                file, absolute.subpath(Math.max(0, absolute.getNameCount() - 3), absolute.getNameCount()), language));
    }

    /** Writes nothing unless everything converts, and replaces no file unless forced. */
    public void tree(Path from, Path out, @Nullable Language language, boolean force) {
        Map<Path, byte[]> results = new LinkedHashMap<>();
        for (Source source : readAll(from, language)) {
            Path target = out.resolve(source.stem + "." + extension);
            byte[] content = write(source);
            boolean isTwice = results.put(target, content) != null;
            if (isTwice || (!force && Files.exists(target) && !Arrays.equals(content, bytes(target)))) {
                throw new CatalogException(
                        target.toString(),
                        0,
                        "converting " + source.name + " would replace it",
                        isTwice
                                ? "Two files lead there. Convert them one at a time, or give a base bundle another language with --language"
                                : "Use an empty folder or --force",
                        null);
            }
        }
        results.forEach(LocalFiles::write);
        report.println("Converted: " + results.size());
    }

    /** Adds to the database. A different text that is there already stays, unless forced. */
    public void intoDatabase(Path from, @Nullable Language language, boolean force) {
        Storage database = project.database(any -> true);
        List<Runnable> savers = new ArrayList<>();
        for (Source source : readAll(from, language)) {
            if (source.language == null) {
                throw new CatalogException(
                        source.name, 0, "its path does not show its language", "Pass --language", null);
            }
            Losses.fit(
                    source.document, null, false, source.language, loss -> report.println(source.name + ": " + loss));
            Storage.Draft draft = database.open(
                    source.stem.replaceFirst("^[^/]*/(LC_MESSAGES/)?", ""), source.language, FileFormat.JSON);
            for (Entry entry : source.document.byKey().values()) {
                Entry row = entry.status() == Entry.Status.OBSOLETE ? entry : draft.add(entry.key(), null);
                if (!entry.servedText().isEmpty() && (force || row.isEmpty())) {
                    row.translate(entry.text());
                } else if (!entry.servedText().isEmpty() && !row.text().equals(entry.text())) {
                    report.println(source.name + ": the database keeps its own text for " + Excerpt.of(entry.id())
                            + "; --force replaces it");
                }
            }
            savers.add(draft.saver(false));
        }
        savers.forEach(Runnable::run);
        report.println("Converted: " + savers.size());
    }

    private static Source source(Storage.Listed rows) {
        CatalogDocument document = new CatalogDocument();
        document.entries().addAll(rows.entries());
        if (Stream.of(rows.category().split("/", -1)).anyMatch(part -> part.isEmpty() || part.startsWith("."))
                || !CategoryNames.isValid(rows.category())) {
            throw new CatalogException(rows.name(), 0, "this category cannot name a file", "Rename it", null);
        }
        return new Source(rows.name(), rows.language() + "/" + rows.category(), rows.language(), document, null);
    }

    private static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<Source> readAll(Path from, @Nullable Language language) {
        if (from.toString().equals(SourceSettings.JDBC)) {
            return project.database(any -> true).list().stream()
                    .map(Conversion::source)
                    .toList();
        }
        if (!Files.isDirectory(from)) {
            return List.of(read(from, requireNonNull(from.getFileName()), language));
        }
        Set<String> names = new LinkedHashSet<>(LocalFiles.list(from));
        return names.stream()
                .filter(name -> (FileFormat.ofFile(name) != null || isCsv(name))
                        && !(name.endsWith(".mo") && names.contains(name.replaceFirst("mo$", "po"))))
                .map(name -> readInTree(from, name, names, language))
                .flatMap(Stream::ofNullable)
                .toList();
    }

    /** Null for an empty bundle that only steers Spring: a base one, or one of the base's language. */
    private @Nullable Source readInTree(Path from, String name, Set<String> names, @Nullable Language given) {
        Path file = from.resolve(name);
        if (!name.endsWith(PROPERTIES)) {
            return read(file, Path.of(name), given);
        }
        String stem = name.substring(0, name.length() - PROPERTIES.length());
        Source source = read(file, Path.of(name), SpringBundles.language(stem) == null ? given : null);
        if (SpringBundles.hasUnknownLanguage(stem, names)) {
            report.println(file + ": no language has the code " + stem.substring(stem.lastIndexOf('_') + 1)
                    + ", so this goes to " + source.stem + ". If it is a translation, rename it and convert again");
        }
        boolean repeatsBase = source.language != null
                && source.language.isSameLanguage(requireNonNullElse(given, project.sourceLanguage()))
                && !SpringBundles.basename(stem).equals(stem)
                && names.contains(SpringBundles.basename(stem) + PROPERTIES);
        if (source.document.entries().isEmpty() && (repeatsBase || SpringBundles.hasTranslations(stem, names))) {
            report.println(file + ": skipped, since it is empty");
            return null;
        }
        return source;
    }

    private static boolean isCsv(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    private Source read(Path file, Path relative, @Nullable Language given) {
        String stem = relative.toString().replace('\\', '/').replaceFirst("\\.\\w+$", "");
        FileFormat from = FileFormat.ofFile(file.toString());
        if (from == null && !isCsv(file.toString())) {
            throw new CatalogException(
                    file.toString(),
                    0,
                    "its extension names no catalog format",
                    "Use csv or one of: " + FileFormat.allExtensions(),
                    null);
        }
        Language inPath = Stream.of(stem.split("[/.]", -1))
                .map(Language::parse)
                .filter(found -> found != null && found.isKnown())
                .reduce((outer, inner) -> inner)
                .orElse(null);
        boolean bundle = from == FileFormat.PROPERTIES && (inPath == null || SpringBundles.language(stem) != null);
        Language language = given != null
                ? given
                : bundle ? requireNonNullElse(SpringBundles.language(stem), project.sourceLanguage()) : inPath;
        CatalogDocument document = from == null
                ? CsvCatalog.read(file.toString(), LocalFiles.text(file))
                : LocalFiles.read(file, from, language);
        if (bundle) {
            SpringBundles.reportChanges(
                    document, requireNonNull(language).toLocale(), change -> report.println(file + ", " + change));
            String basename = SpringBundles.basename(stem).replaceFirst("(^|/)messages$", "");
            stem = language + "/" + (basename.isEmpty() ? project.defaultCategory() : basename);
        }
        return new Source(file.toString(), stem, language, document, from);
    }

    private byte[] write(Source source) {
        CatalogDocument document = source.document;
        if (format != source.format || format == null) {
            Losses.fit(
                    document,
                    format,
                    format == null || format.holdsNotes(),
                    source.language,
                    loss -> report.println(source.name + ": " + loss));
        }
        if (extension.equals("pot")) {
            document.entries().forEach(entry -> entry.translate(""));
        }
        return format == null
                ? CsvCatalog.write(document)
                : FileFormat.write(
                        format,
                        document,
                        source.name,
                        source.stem.replaceFirst(".*/", ""),
                        source.language,
                        project.sourceLanguage());
    }
}
