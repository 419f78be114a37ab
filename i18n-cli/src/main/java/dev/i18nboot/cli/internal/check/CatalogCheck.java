package dev.i18nboot.cli.internal.check;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.cli.internal.proof.Doubt;
import dev.i18nboot.cli.internal.proof.Proof;
import dev.i18nboot.cli.internal.proof.Survey;
import dev.i18nboot.cli.internal.source.SourceScope;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks a project's catalogs against each other, and against its sources if those were read. */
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
        List<Storage.Listed> all = project.catalogs().stream()
                .filter(catalog -> !scope.ignores(catalog.category()))
                .toList();
        List<Language> languages = project.languages(asked, all);
        Map<String, List<Storage.Listed>> byCategory = all.stream()
                .collect(Collectors.groupingBy(Storage.Listed::category, TreeMap::new, Collectors.toList()));
        Usages usages = survey == null ? null : survey.usages(project, all);
        Proof proof = survey == null ? null : survey.proof(project, requireNonNull(usages), all, Map.of());
        findings.read.add("Catalogs checked" + inModule() + ": " + all.size() + ".");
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
            if (project.settingsOf(name).unreadStores().isEmpty()) {
                languages.forEach(
                        language -> category.count(language, counts.computeIfAbsent(language, key -> new int[2])));
            }
        });
        counts.forEach((language, count) -> checkCoverage(language, count, all, minCoverage));
        if (proof != null) {
            findings.read.addAll(proof.summary());
        }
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

    private void checkCoverage(Language language, int[] count, List<Storage.Listed> all, int minCoverage) {
        Findings.Coverage coverage =
                new Findings.Coverage((module().isEmpty() ? "" : module() + " ") + language.tag(), count[0], count[1]);
        findings.coverage.add(coverage);
        if (coverage.percent() < minCoverage) {
            String file = all.stream()
                    .filter(catalog -> catalog.language().equals(language))
                    .findFirst()
                    .map(catalog -> project.shown(catalog.name()))
                    .orElse("");
            findings.add(
                    Rule.COVERAGE,
                    new Findings.Place(file, 0, language.tag(), "", ""),
                    "Only " + coverage.percent() + "% is translated, less than " + minCoverage
                            + "%. Translate the missing messages.");
        }
    }
}
