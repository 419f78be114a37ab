package dev.i18nboot.cli.internal.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.cli.internal.bundles.Blindspots;
import dev.i18nboot.cli.internal.bundles.BundleUses;
import dev.i18nboot.cli.internal.bundles.ProjectBundles;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.cli.internal.proof.Doubt;
import dev.i18nboot.cli.internal.proof.Proof;
import dev.i18nboot.cli.internal.proof.Survey;
import dev.i18nboot.cli.internal.source.SourceScope;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a project's catalogs and bundles against each other, and against its sources if those were read. */
public final class CatalogCheck {

    private final Project project;
    private final @Nullable Survey survey;
    private final Findings findings;

    public CatalogCheck(Project project, @Nullable Survey survey, Findings findings) {
        this.project = project;
        this.survey = survey;
        this.findings = findings;
    }

    public void run(List<String> asked, SourceScope scope, int minCoverage) {
        boolean hasCatalogs = survey == null || survey.workspace().targets().contains(project);
        List<Storage.Listed> all = hasCatalogs
                ? project.catalogs().stream()
                        .filter(catalog -> !scope.ignores(catalog.category()))
                        .toList()
                : List.of();
        ProjectBundles bundles = survey == null || scope.ignores(project.defaultCategory())
                ? null
                : ProjectBundles.of(survey.workspace().classPathOf(project));
        if (!hasCatalogs && (bundles == null || bundles.files().isEmpty())) {
            return;
        }
        List<Language> languages = project.languages(asked, all);
        Map<String, List<Storage.Listed>> byCategory = all.stream()
                .collect(Collectors.groupingBy(Storage.Listed::category, TreeMap::new, Collectors.toList()));
        List<Entry> inBundles = bundles == null ? List.of() : bundles.entries();
        Usages usages = survey == null
                ? null
                : survey.usages(
                        project,
                        all,
                        bundles != null
                                && !bundles.messages().files().isEmpty()
                                && !byCategory.containsKey(project.defaultCategory()));
        Proof proof = survey == null
                ? null
                : survey.proof(project, requireNonNull(usages), all, Map.of(project.defaultCategory(), inBundles));
        findings.countChecked(all.size());
        if (!all.isEmpty() || inBundles.isEmpty()) {
            findings.read.add("Catalogs checked" + inModule() + ": " + all.size() + ".");
        }
        BundleCoverage ofBundles = bundles == null
                ? null
                : checkBundles(
                        bundles,
                        asked.isEmpty() ? any -> true : languages::contains,
                        requireNonNull(usages),
                        requireNonNull(proof));
        if (usages != null) {
            usages.categories().forEach(category -> byCategory.putIfAbsent(category, List.of()));
            for (Usages.Misdirected call : usages.misdirected()) {
                findings.add(
                        Rule.MISSING,
                        new Findings.Place(
                                project.shown(call.use().file()),
                                call.use().line(),
                                "",
                                project.defaultCategory(),
                                call.key()),
                        call.advice());
            }
            usages.failures()
                    .forEach(failure -> findings.add(
                            Rule.SOURCE,
                            Findings.Place.inFile(project.shown(failure.getFile()), failure.getLine()),
                            failure.getProblem() + ". " + failure.getRemedy() + "."));
        }
        reportUnreadStores(minCoverage);
        LayoutChecks.checkFolders(project, all, findings);
        Map<String, String> clashes = LayoutChecks.caseClashes(byCategory.keySet());
        Map<Language, int[]> counts = new LinkedHashMap<>();
        Map<String, CategoryCheck> checked = new HashMap<>();
        byCategory.forEach((name, catalogs) -> {
            CategoryCheck category = new CategoryCheck(
                    project, findings, name, catalogs, usages, proof == null ? Set.of() : unused(name, proof));
            if (clashes.containsKey(name)) {
                findings.add(Rule.CATEGORY_CASE, category.firstPlace(), clashes.get(name));
            }
            catalogs.stream()
                    .filter(catalog -> asked.isEmpty() || languages.contains(catalog.language()))
                    .forEach(category::checkEntries);
            category.checkCalls();
            checked.put(name, category);
            if (project.settingsOf(name).unreadStores().isEmpty()) {
                languages.forEach(language -> category.count(
                        language,
                        counts.computeIfAbsent(language, key -> new int[2]),
                        ofBundles != null && name.equals(project.defaultCategory())
                                ? ofBundles.translatedIn(language)
                                : key -> false));
            }
        });
        if (ofBundles != null) {
            CategoryCheck usual = checked.get(project.defaultCategory());
            Stream<Language> more = project.languages(asked, List.of()).isEmpty()
                    ? requireNonNull(bundles).languages().stream()
                    : Stream.empty();
            Stream.concat(
                            languages.stream(),
                            more.filter(language -> languages.stream()
                                    .noneMatch(known -> known.region().isEmpty()
                                            && language.isLikelyFormOf(known)
                                            && !requireNonNull(bundles)
                                                    .messages()
                                                    .languages()
                                                    .contains(language))))
                    .distinct()
                    .forEach(language -> ofBundles.count(
                            language,
                            counts.computeIfAbsent(language, key -> new int[2]),
                            key -> usual != null && languages.contains(language) && usual.counts(key),
                            usual == null ? key -> false : usual.served(language)::containsKey));
        }
        counts.forEach((language, count) ->
                checkCoverage(language, count, all, ofBundles == null ? "" : ofBundles.fileOf(language), minCoverage));
        if (proof != null) {
            findings.read.addAll(proof.summary());
        }
    }

    /** Null if there are none. */
    private @Nullable BundleCoverage checkBundles(
            ProjectBundles bundles, Predicate<Language> wanted, Usages usages, Proof proof) {
        if (!bundles.files().isEmpty()) {
            findings.countChecked(bundles.files().size());
            findings.read.add(
                    "Bundle files checked" + inModule() + ": " + bundles.files().size() + ".");
        }
        findings.read.addAll(Blindspots.of(bundles, requireNonNull(survey)));
        Bundles.Base base = bundles.messages().base();
        if (!ProjectBundles.sourceLanguage(project).equals(base.language())) {
            findings.read.add("The base file is taken for "
                    + requireNonNullElse(
                            base.language(), "another language than " + ProjectBundles.sourceLanguage(project))
                    + ", because " + base.doubt() + ". To settle it, set " + ProjectBundles.SOURCE_LANGUAGE + "="
                    + requireNonNullElse(base.language(), "LANGUAGE") + ".");
        }
        BundleUses uses = new BundleUses(project, survey);
        Set<String> unused = bundles.files().isEmpty() ? Set.of() : unused(project.defaultCategory(), proof);
        new BundleCheck(bundles, uses, unused, findings).run(wanted);
        return bundles.files().isEmpty()
                ? null
                : new BundleCoverage(bundles, uses, unused, usages.forBundles(), findings);
    }

    private void reportUnreadStores(int minCoverage) {
        project.allSettings().stream()
                .flatMap(entry -> entry.unreadStores().stream())
                .distinct()
                .forEach(
                        store -> findings.add(
                                Rule.STORE,
                                minCoverage > 0 ? Severity.ERROR : Severity.WARNING,
                                Findings.Place.inFile(module(), 0),
                                "The store " + Excerpt.of(store)
                                        + " is not checked, and its categories are left out of the coverage. Name its class in META-INF/services/"
                                        + CatalogStore.class.getName()
                                        + ", with that name(), and put it on --class-path. Or call Catalogs.check() in a test."));
    }

    private String module() {
        return project.shown(project.root());
    }

    private String inModule() {
        return module().isEmpty() ? "" : " in " + module();
    }

    private Set<String> unused(String category, Proof proof) {
        Set<String> leftOver = proof.leftOverIn(category);
        List<Doubt> doubts = leftOver.isEmpty() ? List.of() : proof.doubtsAbout(category);
        for (Doubt doubt : doubts) {
            findings.add(
                    Rule.DOUBT,
                    new Findings.Place(doubt.file(), doubt.line(), "", category, ""),
                    "No message of " + category + " counts as unused, because " + doubt.cause()
                            + ". extract --dry-run lists those that may be.");
        }
        return doubts.isEmpty() ? leftOver : Set.of();
    }

    private void checkCoverage(
            Language language, int[] count, List<Storage.Listed> all, String bundle, int minCoverage) {
        Findings.Coverage coverage =
                new Findings.Coverage((module().isEmpty() ? "" : module() + " ") + language.tag(), count[0], count[1]);
        findings.coverage.add(coverage);
        if (coverage.percent() < minCoverage) {
            String file = all.stream()
                    .filter(catalog -> catalog.language().equals(language))
                    .findFirst()
                    .map(catalog -> project.shown(catalog.name()))
                    .orElse(bundle);
            findings.add(
                    Rule.COVERAGE,
                    new Findings.Place(file, 0, language.tag(), "", ""),
                    "Only " + coverage.percent() + "% is translated, less than " + minCoverage
                            + "%. Translate the missing messages.");
        }
    }
}
