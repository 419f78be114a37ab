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
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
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
        ProjectBundles bundles = ProjectBundles.of(
                project,
                survey == null || scope.ignores(project.defaultCategory())
                        ? List.of()
                        : survey.workspace().classPathOf(project));
        if (!hasCatalogs && bundles.files().isEmpty()) {
            return;
        }
        List<Language> languages = project.languages(asked, all);
        Predicate<Language> wanted = language -> asked.isEmpty() || languages.contains(language);
        Map<String, List<Storage.Listed>> byCategory = all.stream()
                .collect(Collectors.groupingBy(Storage.Listed::category, TreeMap::new, Collectors.toList()));
        boolean hasOnlyBundles =
                !bundles.messages().files().isEmpty() && !byCategory.containsKey(project.defaultCategory());
        Usages usages = survey == null ? null : survey.usages(project, all, hasOnlyBundles);
        Proof proof = survey == null
                ? null
                : survey.proof(
                        project, requireNonNull(usages), all, Map.of(project.defaultCategory(), bundles.entries()));
        reportWhatIsRead(all, bundles, scope);
        if (usages != null) {
            usages.categories().forEach(category -> byCategory.putIfAbsent(category, List.of()));
            reportOnSources(usages);
        }
        reportUnreadStores(minCoverage);
        LayoutChecks.checkFolders(project, all, findings);
        BundleUses uses = new BundleUses(project, bundles.files().isEmpty() ? null : survey);
        Set<String> unusedInBundles = bundles.files().isEmpty() ? Set.of() : unused(project.defaultCategory(), proof);
        new BundleCheck(bundles, uses, unusedInBundles, survey, findings).run(wanted);
        new CoverageCheck(
                        project,
                        all,
                        checkCategories(byCategory, wanted, usages, proof),
                        new BundleCoverage(
                                bundles,
                                uses,
                                unusedInBundles,
                                usages == null ? Map.of() : usages.forBundles(),
                                findings),
                        findings)
                .run(asked, minCoverage);
        if (proof != null) {
            findings.read.addAll(proof.summary());
        }
    }

    private Map<String, CategoryCheck> checkCategories(
            Map<String, List<Storage.Listed>> byCategory,
            Predicate<Language> wanted,
            @Nullable Usages usages,
            @Nullable Proof proof) {
        Map<String, String> clashes = LayoutChecks.caseClashes(byCategory.keySet());
        Map<String, CategoryCheck> checked = new TreeMap<>();
        byCategory.forEach((name, catalogs) -> {
            CategoryCheck category = new CategoryCheck(project, findings, name, catalogs, usages, unused(name, proof));
            if (clashes.containsKey(name)) {
                findings.add(Rule.CATEGORY_CASE, category.firstPlace(), clashes.get(name));
            }
            catalogs.stream().filter(catalog -> wanted.test(catalog.language())).forEach(category::checkEntries);
            category.checkCalls();
            checked.put(name, category);
        });
        return checked;
    }

    private void reportWhatIsRead(List<Storage.Listed> catalogs, ProjectBundles bundles, SourceScope scope) {
        int files = bundles.files().size();
        findings.countChecked(catalogs.size() + files);
        if (!catalogs.isEmpty() || files == 0) {
            findings.read.add("Catalogs checked" + inModule() + ": " + catalogs.size() + ".");
        }
        if (files > 0) {
            findings.read.add("Bundle files checked" + inModule() + ": " + files + ".");
        }
        if (survey != null && !scope.ignores(project.defaultCategory())) {
            findings.read.addAll(Blindspots.of(bundles, survey));
        }
        Bundles.Base base = bundles.messages().base();
        Language source = ProjectBundles.sourceLanguage(project);
        if (!source.equals(base.language())) {
            findings.read.add("The base file is taken for "
                    + requireNonNullElse(base.language(), "another language than " + source) + ", because "
                    + base.doubt() + ". To settle it, set " + ProjectBundles.SOURCE_LANGUAGE + "="
                    + requireNonNullElse(base.language(), "LANGUAGE") + ".");
        }
    }

    private void reportOnSources(Usages usages) {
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

    private Set<String> unused(String category, @Nullable Proof proof) {
        if (proof == null) {
            return Set.of();
        }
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
}
