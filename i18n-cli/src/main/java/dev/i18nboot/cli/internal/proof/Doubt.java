package dev.i18nboot.cli.internal.proof;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.build.BuildModule;
import dev.i18nboot.cli.internal.build.Workspace;
import dev.i18nboot.cli.internal.found.Call;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.source.PartialText;
import dev.i18nboot.cli.internal.source.Request;
import dev.i18nboot.cli.internal.source.SourceFile;
import dev.i18nboot.cli.internal.source.Sources;
import dev.i18nboot.internal.names.MessageIds;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Why the messages of a category cannot be proved unused.
 *
 * @param file empty if it has no place
 */
public record Doubt(String file, int line, String cause) {

    /** The doubts about one category. */
    static List<Doubt> about(
            String category, Project project, Workspace workspace, Sources sources, List<Path> unreadable) {
        Set<BuildModule> near = workspace.build().modules().stream()
                .filter(module -> workspace.mayReach(module, project))
                .collect(Collectors.toSet());
        Predicate<SourceFile> reaches = file -> file.module() == null || near.contains(file.module());
        // A translator that is bound to a category may be handed to code that does not show this.
        boolean isBound = sources.files().stream()
                .flatMap(file -> file.found().boundCategories.stream())
                .flatMap(sources::valuesOf)
                .anyMatch(bound -> PartialText.of(MessageIds.category(bound)).fits(category));
        Set<Doubt> doubts = new LinkedHashSet<>();
        for (Request request : sources.requests()) {
            if (request.isWhollyComputed()
                    && reaches.test(request.file())
                    && (PartialText.of(requireNonNullElse(request.category(), project.defaultCategory()))
                                    .fits(category)
                            || (isBound
                                    && request.category() == null
                                    && request.call().form() == Call.Form.ID))) {
                doubts.add(new Doubt(
                        project.shown(request.file().path()),
                        request.call().line(),
                        request.call().certain()
                                ? "the whole id is computed"
                                : "the whole id is computed, if this is a look-up"));
            }
        }
        sources.files().stream()
                .filter(file -> file.failure() != null && reaches.test(file))
                .forEach(file -> doubts.add(new Doubt(
                        project.shown(file.path()),
                        requireNonNull(file.failure()).getLine(),
                        "it cannot be parsed")));
        unreadable.forEach(path -> doubts.add(new Doubt(project.shown(path), 0, "it cannot be read")));
        if (project.publishes(category)) {
            doubts.add(new Doubt("", 0, "i18n.bundles.categories serves it to front ends, which may compute ids"));
        }
        return doubts.stream()
                .sorted(Comparator.comparing(Doubt::file).thenComparing(Doubt::line))
                .toList();
    }

    @Override
    public String toString() {
        return (file.isEmpty() ? "" : file + (line > 0 ? ":" + line : "") + ": ") + cause;
    }
}
