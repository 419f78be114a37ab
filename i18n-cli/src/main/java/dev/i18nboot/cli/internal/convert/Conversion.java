package dev.i18nboot.cli.internal.convert;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.MessageIds;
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

    private final Project project;
    private final Set<Path> catalogFiles;
    private final String extension;
    private final @Nullable FileFormat format;
    private final PrintWriter report;

    public Conversion(Project project, String to, PrintWriter report) {
        this.project = project;
        this.catalogFiles = project.catalogFiles();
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
            Path target = out.resolve(source.stem() + "." + extension);
            byte[] content = write(source);
            boolean isTwice = results.put(target, content) != null;
            if (isTwice || (!force && Files.exists(target) && !Arrays.equals(content, bytes(target)))) {
                throw new CatalogException(
                        target.toString(),
                        0,
                        "converting " + source.name() + " would replace it",
                        isTwice ? "Two files lead there. Convert them one at a time" : "Use an empty folder or --force",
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
            if (source.language() == null) {
                throw new CatalogException(
                        source.name(), 0, "its path does not show its language", "Pass --language", null);
            }
            Losses.fit(
                    source.document(),
                    null,
                    false,
                    source.language(),
                    loss -> report.println(source.name() + ": " + loss));
            Storage.Draft draft = database.open(
                    source.stem().replaceFirst("^[^/]*/(LC_MESSAGES/)?", ""), source.language(), FileFormat.JSON);
            for (Entry entry : source.document().byKey().values()) {
                Entry row = entry.status() == Entry.Status.OBSOLETE ? entry : draft.add(entry.key(), null);
                if (!entry.servedText().isEmpty() && (force || row.isEmpty())) {
                    row.translate(entry.text());
                } else if (!entry.servedText().isEmpty() && !row.text().equals(entry.text())) {
                    report.println(source.name() + ": the database keeps its own text for " + Excerpt.of(entry.id())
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
                || !MessageIds.isCategory(rows.category())) {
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
        List<Source> sources = new ArrayList<>();
        List<String> bundles = new ArrayList<>();
        for (String name : names) {
            if ((FileFormat.ofFile(name) == null && !isCsv(name))
                    || (name.endsWith(".mo") && names.contains(name.replaceFirst("mo$", "po")))) {
                continue;
            }
            if (BundleNames.holdsSettings(name)) {
                report.println(from.resolve(name) + ": skipped, since it holds settings");
            } else if (isBundle(from.resolve(name), name)) {
                bundles.add(name);
            } else {
                sources.add(read(from.resolve(name), Path.of(name), language));
            }
        }
        sources.addAll(new BundleSources(project, language, report::println).inFolder(from, bundles));
        return sources;
    }

    /** A file pattern may make catalogs of files with such names. */
    private boolean isBundle(Path file, String name) {
        return BundleNames.isBundle(name)
                && !catalogFiles.contains(file.toAbsolutePath().normalize());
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
        String name = relative.toString().replace('\\', '/');
        if (BundleNames.holdsSettings(name)
                && !catalogFiles.contains(file.toAbsolutePath().normalize())) {
            throw new CatalogException(
                    file.toString(),
                    0,
                    "it holds settings, not messages",
                    "If it is a bundle after all, convert a copy with another name",
                    null);
        }
        if (isBundle(file, name)) {
            return new BundleSources(project, given, report::println).single(file, name);
        }
        Language inName = from == FileFormat.PROPERTIES ? BundleNames.language(stem) : null;
        Language language = given != null ? given : inName != null ? inName : BundleNames.languageInPath(stem);
        CatalogDocument document = from == null
                ? CsvCatalog.read(file.toString(), LocalFiles.text(file))
                : LocalFiles.read(file, from, language);
        String category = BundleNames.basename(stem).replaceFirst("(^|/)messages$", "");
        return new Source(
                file.toString(),
                inName == null ? stem : language + "/" + (category.isEmpty() ? project.defaultCategory() : category),
                language,
                document,
                from);
    }

    private byte[] write(Source source) {
        CatalogDocument document = source.document();
        if (format != source.format() || format == null) {
            Losses.fit(
                    document,
                    format,
                    format == null || format.holdsNotes(),
                    source.language(),
                    loss -> report.println(source.name() + ": " + loss));
        }
        if (extension.equals("pot")) {
            document.entries().forEach(entry -> entry.translate(""));
        }
        return format == null
                ? CsvCatalog.write(document)
                : FileFormat.write(
                        format,
                        document,
                        source.name(),
                        source.stem().replaceFirst(".*/", ""),
                        source.language(),
                        project.sourceLanguage());
    }
}
