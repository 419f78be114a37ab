package dev.i18nboot.cli.internal.migrate;

import dev.i18nboot.CatalogException;
import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.cli.internal.bundles.Blindspots;
import dev.i18nboot.cli.internal.bundles.BundleUses;
import dev.i18nboot.cli.internal.bundles.ProjectBundles;
import dev.i18nboot.cli.internal.project.BundleFiles;
import dev.i18nboot.cli.internal.project.FileStorage;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.cli.internal.proof.Survey;
import dev.i18nboot.core.Formatters;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Moves an application's configured bundles into its default category. It replaces no text, and deletes no file. */
public final class Migration {
    private final Survey survey;
    private final FileFormat format;
    private final PrintWriter out;
    private final List<Runnable> savers = new ArrayList<>();

    public Migration(Survey survey, FileFormat format, PrintWriter out) {
        this.survey = survey;
        this.format = format;
        this.out = out;
    }

    /** Nothing is written until every application's catalogs are made and compared. */
    public void run(boolean dryRun) {
        List<ProjectBundles> found = survey.workspace().bundleTargets().stream()
                .map(project -> ProjectBundles.of(project, survey.workspace()))
                .toList();
        List<ProjectBundles> toMove = found.stream()
                .filter(bundles -> !bundles.messages().files().isEmpty())
                .toList();
        if (toMove.isEmpty()) {
            found.forEach(bundles -> Blindspots.of(bundles, survey).forEach(out::println));
            throw new InvalidValueException(
                    "There is no bundle named "
                            + String.join(" or ", survey.workspace().asked().basenames()) + " in src/main/resources",
                    "Pass the application's folder with --project, or the base name with --set spring.messages.basename=...");
        }
        List<String> report = new ArrayList<>(survey.sources().summary());
        toMove.forEach(bundles -> move(bundles, report::add));
        if (!dryRun) {
            savers.forEach(Runnable::run);
        }
        report.forEach(out::println);
        out.println((dryRun ? "Would write: " : "Written: ") + savers.size()
                + (savers.size() == 1 ? " catalog." : " catalogs.") + " Nothing is deleted.");
        toMove.forEach(bundles -> new StepsLeft(bundles, survey).print(out::println));
    }

    private void move(ProjectBundles found, Consumer<String> report) {
        Project project = found.project();
        String category = project.defaultCategory();
        Project.CategorySettings settings = project.settingsOf(category);
        FileStorage files = settings.files();
        MessageFormatterInterface formatter = settings.formatter();
        if (files == null
                || formatter == null
                || !List.of(Formatters.icu(), Formatters.spring()).contains(formatter)) {
            throw new InvalidValueException(
                    "The category " + category
                            + (files == null
                                    ? " does not lie in files"
                                    : " has a formatter that the bundles' texts cannot be rewritten for"),
                    "For this run, pass --set 'i18n.translations." + settings.pattern()
                            + (files == null ? ".store=files'" : ".formatter=icu'"));
        }
        List<Setting> ofProfiles = Blindspots.ofOtherProfiles(project);
        if (!ofProfiles.isEmpty() && !project.settings().isOverridden(BundleFiles.BASENAME)) {
            throw ofProfiles
                    .get(0)
                    .invalid(
                            "a profile has other base names than this run, and the catalogs would win over them in every profile",
                            "Choose those to move with --set " + BundleFiles.BASENAME + "="
                                    + String.join(",", project.basenames())
                                    + ", and give that profile's texts a catalog folder of their own");
        }
        Language source = settings.sourceLanguage();
        // A setting in the application's files may have been meant for its catalogs alone.
        Move.requireSound(
                project.settings().isOverridden(ProjectBundles.SOURCE_LANGUAGE)
                        ? found.messages()
                        : new Bundles(found.messages().files(), source),
                source,
                "--set " + ProjectBundles.SOURCE_LANGUAGE + "=");
        Bundles bundles = new Bundles(
                        Stream.concat(found.messages().files().stream(), found.common().stream())
                                .toList(),
                        source)
                .withBaseInSourceLanguage();
        Move move = new Move(
                bundles,
                Move.withoutLikelyRegion(source),
                new Rewriter(bundles, new BundleUses(project, survey), formatter));
        List<Catalog> written = new ArrayList<>();
        move.catalogs().forEach((language, document) -> {
            FileStorage.FileDraft draft = files.open(category, language, format);
            fill(draft, document, line -> report.accept(project.shown(draft.name()) + ": " + line));
            written.add(Catalog.of(
                    category,
                    language.toExactLocale(),
                    draft.name(),
                    draft.file().readBack()));
        });
        for (Storage.Listed other : project.fileCatalogs()) {
            if (other.category().equals(category)
                    && written.stream().noneMatch(catalog -> catalog.location().equals(other.name()))) {
                Catalog.Builder catalog =
                        Catalog.builder(category, other.language().toExactLocale(), other.name());
                other.entries().forEach(entry -> catalog.add(entry.toMessage(other.rule())));
                written.add(catalog.build());
            }
        }
        move.hidden()
                .forEach(hidden -> report.accept(
                        found.shown(hidden.file()) + ":" + hidden.entry().line() + ": "
                                + Excerpt.of(hidden.entry().key()) + " is not moved. Spring never shows it, since "
                                + found.shown(hidden.by()) + " comes first."));
        found.misnamed().stream()
                .filter(file -> bundles.files().stream()
                        .noneMatch(moved -> moved.location().equals(file.toString())))
                .forEach(file -> report.accept(project.shown(file)
                        + " is not moved, since its name ends in no language as Spring spells it."));
        Blindspots.of(found, survey).forEach(report);
        Differences differences = new Comparison(move, category, source, written).run();
        report.accept("Compared with Spring: " + differences.compared() + " texts, in every language of the bundles."
                + (differences.isEmpty() ? " All are the same." : " All are the same but these."));
        differences.print(report);
    }

    private void fill(FileStorage.FileDraft draft, CatalogDocument moved, Consumer<String> report) {
        if (!draft.format().isWritable() || draft.format() == FileFormat.MO) {
            throw new CatalogException(
                    draft.name(), 0, "texts cannot be added to it", "Convert it to another format first", null);
        }
        Map<String, Entry> there = draft.entries();
        int added = 0;
        for (Entry entry : moved.entries()) {
            Entry existing = there.get(entry.key());
            if (existing == null || existing.isEmpty()) {
                Entry target = existing != null ? existing : draft.add(entry.key(), null);
                target.translate(entry.text());
                target.notes(Stream.concat(target.notes().stream(), entry.notes().stream())
                        .toList());
                added++;
            } else if (!existing.servedText().equals(entry.text())) {
                report.accept("keeps its own text for " + Excerpt.of(entry.key()));
            }
        }
        String lastComments = moved.header(CatalogDocument.LAST_COMMENTS);
        if (lastComments != null && there.isEmpty()) {
            draft.file().document().header(CatalogDocument.LAST_COMMENTS, lastComments);
        }
        boolean losesComments = !draft.format().holdsNotes()
                && moved.entries().stream().anyMatch(entry -> !entry.notes().isEmpty());
        report.accept(added
                + (added == 1 ? " text" : " texts")
                + (losesComments && added > 0 ? ", without the comments, which this format cannot hold" : ""));
        if (added > 0 || !Files.exists(Path.of(draft.name()))) {
            savers.add(draft.saver(false));
        }
    }
}
