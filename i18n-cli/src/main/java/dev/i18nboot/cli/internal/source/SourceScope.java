package dev.i18nboot.cli.internal.source;

import dev.i18nboot.cli.internal.found.CustomCall;
import dev.i18nboot.cli.internal.found.Text;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.internal.support.InvalidValueException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;

/** Which sources are read, and which messages count. */
public record SourceScope(
        List<Path> sources,
        List<String> only,
        List<String> except,
        List<String> ignoredCategories,
        List<String> keep,
        List<CustomCall> calls) {

    public boolean ignores(String category) {
        return ignoredCategories.stream().anyMatch(pattern -> SourceSettings.specificity(pattern, category) >= 0);
    }

    public boolean keeps(String category, String key) {
        return keep.stream()
                .anyMatch(pattern -> PartialText.of(pattern.replace("*", Text.UNKNOWN))
                        .fits(pattern.contains("::") ? category + "::" + key : key));
    }

    /** The source paths, which must exist. */
    public List<Path> paths(Project project) {
        for (Path source : sources) {
            if (!Files.exists(project.root().resolve(source))) {
                throw new InvalidValueException(
                        "The source path " + source + " does not exist",
                        "Correct it; it starts at the project's folder");
            }
        }
        return sources.stream()
                .map(source -> project.root().resolve(source).normalize())
                .toList();
    }

    /** A glob may match at any depth, and a folder stands for all that is in it. */
    static Predicate<String> anyOf(List<String> globs) {
        List<java.nio.file.PathMatcher> matchers = globs.stream()
                .map(glob -> glob.replaceAll("^/|^\\*\\*/|/$", ""))
                .map(glob -> FileSystems.getDefault().getPathMatcher("glob:**/" + glob + "{,/**}"))
                .toList();
        return name -> matchers.stream().anyMatch(glob -> glob.matches(Path.of("/" + name)));
    }
}
