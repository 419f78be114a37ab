package dev.i18nboot.cli.internal.source;

import dev.i18nboot.CatalogException;
import dev.i18nboot.cli.internal.project.CatalogFiles;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.internal.support.CategoryNames;
import dev.i18nboot.internal.support.InvalidValueException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which sources are read, and which messages count. */
public record SourceScope(
        List<Path> sources,
        List<String> only,
        List<String> except,
        List<String> ignoredCategories,
        List<String> keep,
        List<CustomCall> calls) {

    static Pattern wildcards(String text, String wildcard) {
        return Pattern.compile(
                Stream.of(text.split(Pattern.quote(wildcard) + "+", -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")),
                Pattern.DOTALL);
    }

    public boolean ignores(String category) {
        return ignoredCategories.stream().anyMatch(pattern -> CategoryNames.specificity(pattern, category) >= 0);
    }

    boolean keeps(String category, String key) {
        return keep.stream()
                .anyMatch(pattern -> wildcards(pattern, "*")
                        .matcher(pattern.contains("::") ? category + "::" + key : key)
                        .matches());
    }

    /** Reads the sources. The listener hears how many files are done, and of how many. */
    public Usages scan(Project project, BiConsumer<Integer, Integer> progress) {
        List<Path> files = files(project);
        Map<Path, CatalogException> failures = new ConcurrentSkipListMap<>();
        AtomicInteger done = new AtomicInteger();
        List<FileFindings> found = files.parallelStream()
                .map(file -> {
                    try {
                        return scan(project.shown(file.toString()), file);
                    } catch (CatalogException e) {
                        failures.put(file, e);
                        return new FileFindings();
                    } finally {
                        progress.accept(done.incrementAndGet(), files.size());
                    }
                })
                .toList();
        Map<String, Text> constants = new HashMap<>();
        found.forEach(each -> constants.putAll(each.constants()));
        Usages usages = new Usages(project.defaultCategory(), project.bundleCodes(), this);
        IntStream.range(0, files.size())
                .forEach(i -> usages.add(project.shown(files.get(i).toString()), found.get(i), constants));
        usages.failures().addAll(failures.values());
        return usages;
    }

    private FileFindings scan(String name, Path file) {
        String source = CatalogFiles.input(file, null).text();
        try {
            return name.endsWith(".java") ? JavaScanner.scan(name, source, calls) : TemplateScanner.scan(name, source);
        } catch (StackOverflowError e) {
            throw new CatalogException(name, 0, "it nests too deeply to be parsed", "Leave it out with --except", e);
        }
    }

    private List<Path> files(Project project) {
        sources.stream()
                .filter(source -> !Files.exists(project.root().resolve(source)))
                .findFirst()
                .ifPresent(source -> {
                    throw new InvalidValueException(
                            "The source path " + source + " does not exist",
                            "Correct it; it starts at the project's folder");
                });
        Set<Path> files = new TreeSet<>();
        for (Path source : sources.isEmpty()
                ? List.of(Path.of("src/main/java"), Path.of("src/main/resources/templates"))
                : sources) {
            Path start = project.root().resolve(source).normalize();
            try (Stream<Path> all =
                    Files.exists(start) ? Files.walk(start, FileVisitOption.FOLLOW_LINKS) : Stream.empty()) {
                all.filter(file -> Files.isRegularFile(file)
                                && file.toString().matches("(?i).*(\\.(java|x?html?)|templates.*\\.(xml|txt|js|css))"))
                        .filter(file ->
                                (only.isEmpty() || matches(only, project, file)) && !matches(except, project, file))
                        .forEach(files::add);
            } catch (IOException | UncheckedIOException e) {
                throw new CatalogException(
                        start.toString(), 0, "it cannot be listed (" + e + ")", "Check that it may be read", e);
            }
        }
        return List.copyOf(files);
    }

    /** A glob may match at any depth, and a folder stands for all that is in it. */
    private static boolean matches(List<String> globs, Project project, Path file) {
        Path relative = Path.of("/" + project.shown(file.toString()));
        return globs.stream()
                .map(glob -> glob.replaceAll("^/|^\\*\\*/|/$", ""))
                .anyMatch(glob -> FileSystems.getDefault()
                        .getPathMatcher("glob:**/" + glob + "{,/**}")
                        .matches(relative));
    }
}
