package dev.i18nboot.cli.internal.extract;

import dev.i18nboot.CatalogException;
import dev.i18nboot.cli.internal.bundles.Blindspots;
import dev.i18nboot.cli.internal.bundles.ProjectBundles;
import dev.i18nboot.cli.internal.check.LayoutChecks;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.cli.internal.proof.Doubt;
import dev.i18nboot.cli.internal.proof.Proof;
import dev.i18nboot.cli.internal.proof.Survey;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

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
            FileFormat newFormat,
            boolean templates,
            Unused unused,
            boolean force,
            boolean sort,
            boolean dryRun,
            boolean beside,
            boolean verbose,
            boolean bundles) {}

    private final Survey survey;
    private final Options options;
    private final PrintWriter out;
    private final PrintWriter err;
    private final Map<String, Runnable> savers = new LinkedHashMap<>();
    private final Set<String> summary = new LinkedHashSet<>();

    public Extraction(Survey survey, Options options, PrintWriter out, PrintWriter err) {
        this.survey = survey;
        this.options = options;
        this.out = out;
        this.err = err;
    }

    /** Nothing is written until every catalog has been read and merged. False if a source could not be parsed. */
    public boolean run() {
        summary.addAll(survey.summary());
        Set<CatalogException> failures = new LinkedHashSet<>();
        for (Project project : options.bundles
                ? survey.workspace().bundleTargets()
                : survey.workspace().targets()) {
            List<Storage.Listed> catalogs = project.catalogs();
            Usages usages = survey.usages(project, catalogs, options.bundles);
            failures.addAll(usages.failures());
            usages.computed().forEach(out::println);
            usages.misdirected()
                    .forEach(call -> out.println(
                            project.shown(call.use().file()) + ":" + call.use().line() + ": " + call.advice()));
            merge(project, catalogs, usages);
        }
        failures.forEach(failure -> err.println(failure.getMessage() + " No message is marked or removed."));
        if (!options.dryRun) {
            savers.values().forEach(Runnable::run);
        }
        summary.forEach(out::println);
        out.println((options.dryRun ? "Would write: " : "Written: ")
                + savers.size()
                + (savers.size() == 1 ? " catalog." : " catalogs."));
        return failures.isEmpty();
    }

    private void merge(Project project, List<Storage.Listed> catalogs, Usages usages) {
        List<Language> languages = project.languages(options.languages, catalogs);
        Map<String, List<Storage.Draft>> drafts = new TreeMap<>();
        Map<String, List<Entry>> unlisted = new HashMap<>();
        for (String category : usages.namedCategories()) {
            drafts.put(
                    category,
                    survey.workspace().targets().contains(project) ? open(project, category, languages) : List.of());
            if (options.templates) {
                drafts.get(category)
                        .forEach(draft -> unlisted.put(
                                category, List.copyOf(draft.entries().values())));
            }
        }
        ProjectBundles bundles = options.bundles ? ProjectBundles.of(project, survey.workspace()) : null;
        if (bundles != null) {
            unlisted.put(project.defaultCategory(), bundles.entries());
            summary.addAll(Blindspots.of(bundles, survey));
        }
        Proof proof = survey.proof(project, usages, catalogs, unlisted);
        drafts.forEach((category, each) -> {
            Set<String> unused = unused(category, proof);
            if (bundles != null && category.equals(project.defaultCategory())) {
                savers.putAll(new BundleMerge(bundles, out).run(usages.forBundles(), unused, options));
            }
            Set<String> kept = proof.keptIn(category).keySet();
            for (Storage.Draft draft : each) {
                if (new Merge(project, draft, options, out).run(usages.in(category), kept, unused)) {
                    savers.put(draft.name(), draft.saver(options.beside));
                }
            }
        });
        List<String> listed =
                catalogs.stream().map(Storage.Listed::category).distinct().toList();
        listed.stream()
                .filter(category -> !drafts.containsKey(category)
                        && !category.equals("validation")
                        && !survey.scope().ignores(category))
                .forEach(category ->
                        out.println("The category " + category + " is not named in these sources, and is left alone."));
        LayoutChecks.caseClashes(Stream.concat(listed.stream(), usages.categories().stream())
                        .toList())
                .values()
                .forEach(out::println);
        summary.addAll(proof.summary());
    }

    private List<Storage.Draft> open(Project project, String category, List<Language> languages) {
        // The lowest layer holds what is shipped; the ones above it hold overrides.
        List<Storage> layers = project.settingsOf(category).storages();
        List<Storage.Draft> drafts = new ArrayList<>();
        if (!layers.get(layers.size() - 1).isWritable()) {
            out.println(
                    "The category " + category
                            + " is skipped, because it lies in a store that the tools cannot write to. --message-path writes files instead.");
            return drafts;
        }
        for (Language language : options.templates
                ? Collections.<Language>singletonList(null)
                : languages.isEmpty() ? List.of(project.sourceLanguage()) : languages) {
            Storage.Draft draft = layers.get(layers.size() - 1).open(category, language, options.newFormat);
            if (draft.format() == FileFormat.MO) {
                out.println(project.shown(draft.name())
                        + ": skipped, because an MO cannot hold untranslated messages. Convert it to PO.");
            } else if (draft.format() != null && !draft.format().isWritable()) {
                out.println(project.shown(draft.name()) + ": skipped, because its format can only be read.");
            } else {
                drafts.add(draft);
            }
        }
        return drafts;
    }

    /** The keys that count as unused. Says why if there is a doubt. */
    private Set<String> unused(String category, Proof proof) {
        if (options.verbose) {
            proof.keptIn(category)
                    .forEach((key, reason) ->
                            out.println(Excerpt.oneLine("kept " + category + " " + Excerpt.of(key) + ": " + reason)));
        }
        Set<String> leftOver = proof.leftOverIn(category);
        List<Doubt> doubts = leftOver.isEmpty() ? List.of() : proof.doubtsAbout(category);
        if (doubts.isEmpty()) {
            return leftOver;
        }
        out.println("The category " + category + " is doubtful" + (options.force ? ", which --force overrides:" : ":"));
        doubts.forEach(doubt -> out.println("  " + doubt));
        if (options.force) {
            return leftOver;
        }
        out.println("Nothing else speaks for these ids, but none is marked or removed:");
        leftOver.forEach(key -> out.println("  doubtful " + Excerpt.of(key)));
        out.println("Name those that are in use with --keep, as in --keep '" + category
                + "::status.*'. Then pass --force for the rest.");
        return Set.of();
    }
}
