package dev.i18nboot.cli.internal.extract;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.cli.internal.bundles.ProjectBundles;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Brings Spring's bundles in step with the sources. To Spring an empty text is a text, so a key that is still to be translated
 * goes in as a comment, and visitors keep what they get.
 */
final class BundleMerge {
    private final ProjectBundles all;
    private final Bundles bundles;
    private final Project project;
    private final PrintWriter out;
    private final Map<Path, Edit> edits = new LinkedHashMap<>();

    private static final class Edit {
        final BundleText text;
        final Set<String> unused = new LinkedHashSet<>();
        int added;

        Edit(BundleText text) {
            this.text = text;
        }
    }

    BundleMerge(ProjectBundles all, PrintWriter out) {
        this.all = all;
        this.bundles = all.messages();
        this.project = all.project();
        this.out = out;
    }

    /** Returns what stores each changed file, by its name. */
    Map<String, Runnable> run(Map<String, List<Usages.Use>> nowhere, Set<String> unused, Extraction.Options options) {
        List<Language> named = project.languages(options.languages(), List.of());
        List<Language> languages = named.isEmpty() ? bundles.languages() : named;
        boolean removes = options.unused() == Extraction.Unused.REMOVE;
        // Another module's bundles may serve other applications too.
        bundles.files().stream()
                .filter(file -> Path.of(file.location()).startsWith(project.root())
                        && (options.languages().isEmpty()
                                || (!file.isBase() && named.contains(Language.of(file.locale())))))
                .forEach(file -> takeOut(file, unused, removes));
        String first = bundles.files().isEmpty()
                ? project.basenames().get(0)
                : bundles.files().get(0).basename();
        nowhere.forEach((key, uses) -> addToSource(edit(first, sourceLocale(first)), key, uses));
        for (Language language : languages) {
            offer(language, languages, first, nowhere.keySet(), unused);
        }
        Map<String, Runnable> savers = new LinkedHashMap<>();
        edits.forEach((path, edit) -> {
            if (edit.added > 0 || !edit.unused.isEmpty()) {
                out.println(project.shown(path) + ": " + edit.added + " new, " + edit.unused.size() + " unused");
                edit.unused.forEach(key -> out.println("  " + (removes ? "removed " : "unused ") + Excerpt.of(key)));
            }
            Optional.ofNullable(edit.text.saver(options.beside()))
                    .ifPresent(saver -> savers.put(path.toString(), saver));
        });
        return savers;
    }

    private void takeOut(Bundles.File file, Set<String> unused, boolean removes) {
        Edit edit = edit(file.basename(), file.locale());
        for (Entry entry : file.content().entries()) {
            if (unused.contains(entry.key())) {
                edit.unused.add(entry.key());
                if (removes) {
                    edit.text.remove(entry);
                }
            }
        }
        if (removes) {
            unused.forEach(edit.text::withdraw);
        }
    }

    /** The key stands in for its text, unless that would hide a default which the code has. */
    private static void addToSource(Edit edit, String key, List<Usages.Use> uses) {
        if (uses.stream().anyMatch(Usages.Use::mayHaveDefault)) {
            edit.added += edit.text.offer(key, "") ? 1 : 0;
        } else {
            edit.text.add(
                    key,
                    key,
                    uses.stream()
                            .map(Usages.Use::note)
                            .filter(Objects::nonNull)
                            .distinct()
                            .toList());
            edit.added++;
        }
    }

    /** A region's file gets nothing if its language's own is in the run. */
    private void offer(
            Language language, List<Language> languages, String first, Set<String> added, Set<String> unused) {
        Locale locale = bundles.localeOf(language);
        Language ofBase = bundles.base().language();
        if ((ofBase != null && ofBase.isSameLanguage(language))
                || languages.stream()
                        .anyMatch(other -> !other.equals(language)
                                && other.region().isEmpty()
                                && other.isSameLanguage(language))) {
            return;
        }
        Predicate<String> translated = bundles.translatedIn(locale);
        Function<String, Bundles.@Nullable File> holders =
                bundles.holders(ProjectBundles.sourceLanguage(project).toLocale());
        bundles.sourceTexts().forEach((key, source) -> {
            if (!translated.test(key) && !unused.contains(key)) {
                Edit edit = edit(requireNonNull(holders.apply(key)).basename(), locale);
                edit.added += edit.text.offer(key, source.text()) ? 1 : 0;
            }
        });
        for (String key : added) {
            Edit edit = edit(first, locale);
            edit.added += edit.text.offer(key, key) ? 1 : 0;
        }
    }

    /** The base file, unless there is none and the source language's takes its place. */
    private Locale sourceLocale(String basename) {
        List<Bundles.File> own = bundles
                .chain(ProjectBundles.sourceLanguage(project).toLocale())
                .stream()
                .filter(file -> file.basename().equals(basename))
                .toList();
        return own.isEmpty() ? Locale.ROOT : own.get(own.size() - 1).locale();
    }

    /** A new file goes beside the others of its base name. */
    private Edit edit(String basename, Locale locale) {
        List<Bundles.File> siblings = bundles.files().stream()
                .filter(file -> file.basename().equals(basename))
                .toList();
        Path base = BundleFiles.base(project, basename);
        String name = base.getFileName() + Bundles.suffixOf(locale) + ".properties";
        Path path = siblings.stream()
                .filter(file -> file.locale().equals(locale))
                .map(file -> Path.of(file.location()))
                .findFirst()
                .orElseGet(() ->
                        (siblings.isEmpty() ? base : Path.of(siblings.get(0).location())).resolveSibling(name));
        return edits.computeIfAbsent(path, unread -> new Edit(new BundleText(path, all.encoding())));
    }
}
