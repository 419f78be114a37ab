package dev.i18nboot.cli.internal.proof;

import dev.i18nboot.cli.internal.build.Workspace;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.cli.internal.source.SourceScope;
import dev.i18nboot.cli.internal.source.Sources;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.document.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A build whose sources have been read, for {@code extract} and {@code check}. */
public record Survey(Workspace workspace, SourceScope scope, Sources sources) {

    /** What was read, for a report. */
    public List<String> summary() {
        return Stream.concat(sources.summary().stream(), workspace.summary().stream())
                .toList();
    }

    public Usages usages(Project project, List<Storage.Listed> catalogs, boolean toBundles) {
        return new Usages(project, catalogs, workspace, sources, scope, toBundles);
    }

    /** Judges the catalogs, and more entries by category that no catalog lists, such as those of a template. */
    public Proof proof(Project project, Usages usages, List<Storage.Listed> catalogs, Map<String, List<Entry>> more) {
        Map<String, List<Entry>> entries = new TreeMap<>();
        catalogs.forEach(catalog -> entries.computeIfAbsent(catalog.category(), name -> new ArrayList<>())
                .addAll(catalog.entries()));
        more.forEach((category, list) ->
                entries.computeIfAbsent(category, name -> new ArrayList<>()).addAll(list));
        return new Proof(entries, project, workspace, sources, usages, scope);
    }
}
