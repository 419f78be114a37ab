package dev.i18nboot.cli.internal.extract;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.catalog.UnusedMarks;
import dev.i18nboot.internal.formats.CatalogFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.io.PrintWriter;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges the used messages into each language's catalog. */
public final class Extraction {

    /** What happens to messages that nothing uses. */
    public enum Unused {
        KEEP,
        MARK,
        REMOVE
    }

    /** How to merge. Templates are POT files, which are written in place of the languages' catalogs. */
    public record Options(
            List<String> languages,
            CatalogFormat newFormat,
            boolean templates,
            Unused unused,
            boolean sort,
            boolean dryRun,
            boolean beside) {}

    private final Project project;
    private final Usages usages;
    private final Options options;
    private final PrintWriter out;

    public Extraction(Project project, Usages usages, Options options, PrintWriter out) {
        this.project = project;
        this.usages = usages;
        this.options = options;
        this.out = out;
    }

    /** Nothing is written until every catalog has been read and merged. */
    public void run() {
        List<Storage.Listed> catalogs = project.catalogs();
        List<Language> languages = project.languages(options.languages, catalogs);
        Map<String, Runnable> savers = new LinkedHashMap<>();
        usages.computed()
                .forEach(use ->
                        out.println(use.file() + ":" + use.line() + ": computed id " + Excerpt.oneLine(use.shape())));
        for (String category : usages.categories()) {
            for (Language language : options.templates
                    ? Collections.<Language>singletonList(null)
                    : languages.isEmpty() ? List.of(project.sourceLanguage()) : languages) {
                // The lowest layer holds what is shipped; the ones above it hold overrides.
                List<Storage> layers = project.route(category).storages();
                Storage.Draft draft = layers.get(layers.size() - 1).open(category, language, options.newFormat);
                if (draft.format() == CatalogFormat.MO) {
                    out.println(project.shown(draft.name())
                            + ": skipped, because an MO cannot hold untranslated messages. Convert it to PO.");
                } else if (merge(category, draft)) {
                    savers.put(draft.name(), draft.saver(options.beside));
                }
            }
        }
        catalogs.stream()
                .filter(catalog -> !usages.categories().contains(catalog.category())
                        && catalog.entries().stream()
                                .anyMatch(entry -> usages.isUnused(catalog.category(), entry.key())))
                .map(Storage.Listed::category)
                .distinct()
                .forEach(category ->
                        out.println("The category " + category + " is not named in these sources, and is left alone."));
        if (!options.dryRun) {
            savers.values().forEach(Runnable::run);
        }
        out.println((options.dryRun ? "Would write: " : "Written: ")
                + savers.size()
                + (savers.size() == 1 ? " catalog." : " catalogs."));
    }

    private boolean merge(String category, Storage.Draft draft) {
        Map<String, Entry> entries = draft.entries();
        int added = 0;
        boolean changed = false;
        for (Map.Entry<String, List<Usages.Use>> used : usages.in(category).entrySet()) {
            Entry entry = entries.get(used.getKey());
            if (entry == null) {
                entry = draft.add(
                        used.getKey(),
                        used.getValue().stream()
                                .map(Usages.Use::pluralId)
                                .filter(Objects::nonNull)
                                .findFirst()
                                .orElse(null));
                added++;
            }
            changed |= refresh(entry, used.getValue(), draft.format());
        }
        Set<String> unused = entries.keySet().stream()
                .filter(key -> usages.isUnused(category, key))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        // A file that failed to parse may use any of them.
        Unused action = usages.failures().isEmpty() ? options.unused : Unused.KEEP;
        if (action == Unused.REMOVE) {
            draft.remove(unused);
            changed |= !unused.isEmpty();
        }
        for (String key : action == Unused.MARK ? unused : Set.<String>of()) {
            changed |=
                    rewrite(requireNonNull(entries.get(key)), text -> text.isEmpty() ? text : UnusedMarks.mark(text));
        }
        changed |= options.sort && draft.sort();
        if (added > 0 || !unused.isEmpty()) {
            out.println(project.shown(draft.name()) + ": " + added + " new, " + unused.size() + " unused");
            unused.forEach(
                    key -> out.println("  " + (action == Unused.REMOVE ? "removed " : "unused ") + Excerpt.of(key)));
        }
        return changed || added > 0;
    }

    private static boolean refresh(Entry entry, List<Usages.Use> uses, @Nullable CatalogFormat format) {
        boolean changed = rewrite(entry, UnusedMarks::strip) || entry.status() == Entry.Status.OBSOLETE;
        if (entry.status() == Entry.Status.OBSOLETE) {
            entry.status(
                    entry.isEmpty() || entry.flags().contains("fuzzy") ? Entry.Status.PENDING : Entry.Status.ACTIVE);
        }
        if (format == null) {
            return changed;
        }
        List<String> places = uses.stream()
                .map(use -> use.file() + ":" + use.line())
                .distinct()
                .toList();
        if (format.holdsDetails() && !places.equals(entry.references())) {
            entry.references(places);
            changed = true;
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

    private static boolean rewrite(Entry entry, UnaryOperator<String> change) {
        List<String> before = entry.texts();
        return !entry.texts(before.stream().map(change).toList()).texts().equals(before);
    }
}
