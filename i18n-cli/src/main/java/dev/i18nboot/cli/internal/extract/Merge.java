package dev.i18nboot.cli.internal.extract;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.support.Excerpt;
import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings one catalog in step with the sources. */
record Merge(Project project, Storage.Draft draft, Extraction.Options options, PrintWriter out) {

    /**
     * Returns whether the catalog changed.
     *
     * @param kept keys that no call names, but that are in use
     */
    boolean run(Map<String, List<Usages.Use>> used, Set<String> kept, Set<String> unusedKeys) {
        Map<String, Entry> entries = draft.entries();
        int added = 0;
        boolean changed = false;
        for (Map.Entry<String, List<Usages.Use>> uses : used.entrySet()) {
            Entry entry = entries.get(uses.getKey());
            if (entry == null) {
                entry = draft.add(
                        uses.getKey(),
                        uses.getValue().stream()
                                .map(Usages.Use::pluralId)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null));
                added++;
            }
            changed |= refresh(entry, uses.getValue(), draft.format());
        }
        for (Entry entry :
                kept.stream().map(entries::get).filter(Objects::nonNull).toList()) {
            changed |= entry.markUnused(false);
        }
        Set<String> unused = entries.keySet().stream()
                .filter(unusedKeys::contains)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        boolean removes = options.unused() == Extraction.Unused.REMOVE;
        if (removes) {
            draft.remove(unused);
            changed |= !unused.isEmpty();
        }
        for (String key : options.unused() == Extraction.Unused.MARK ? unused : Set.<String>of()) {
            changed |= requireNonNull(entries.get(key)).markUnused(true);
        }
        changed |= options.sort() && draft.sort();
        if (added > 0 || !unused.isEmpty()) {
            out.println(project.shown(draft.name()) + ": " + added + " new, " + unused.size() + " unused");
            unused.forEach(key -> out.println("  " + (removes ? "removed " : "unused ") + Excerpt.of(key)));
        }
        return changed || added > 0;
    }

    private boolean refresh(Entry entry, List<Usages.Use> uses, @Nullable FileFormat format) {
        boolean changed = entry.markUnused(false) || entry.status() == Entry.Status.OBSOLETE;
        if (entry.status() == Entry.Status.OBSOLETE) {
            entry.status(
                    entry.isEmpty() || entry.flags().contains("fuzzy") ? Entry.Status.PENDING : Entry.Status.ACTIVE);
        }
        if (format == null) {
            return changed;
        }
        if (format.holdsDetails()) {
            List<String> places = uses.stream()
                    .map(use -> project.reference(use.file()) + ":" + use.line())
                    .distinct()
                    .toList();
            changed |= !places.equals(entry.references());
            entry.references(places);
        }
        List<String> notes = uses.stream()
                .map(Usages.Use::note)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
        List<String> fresh = notes.stream()
                .filter(note -> !letters(String.join("", entry.allNotes())).contains(letters(note)))
                .toList();
        if (format.holdsNotes() && !fresh.isEmpty()) {
            entry.developerNotes(
                    format.holdsDetails()
                            ? notes
                            : Stream.concat(entry.developerNotes().stream(), fresh.stream())
                                    .toList());
            changed = true;
        }
        return changed;
    }

    /** A writer may change a note's spaces and control characters. */
    private static String letters(String note) {
        return note.replaceAll("[\\s\\p{C}\\p{Z}]", "");
    }
}
