package dev.i18nboot.cli.internal.check;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.project.Storage;
import dev.i18nboot.internal.language.Language;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Adds up what each language has translated, in catalogs and bundles. A key that is in both counts once. */
record CoverageCheck(
        Project project,
        List<Storage.Listed> catalogs,
        Map<String, CategoryCheck> categories,
        BundleCoverage bundles,
        Findings findings) {
    void run(List<String> asked, int minCoverage) {
        List<Language> ofCatalogs = project.languages(asked, catalogs);
        Set<Language> languages = new LinkedHashSet<>(ofCatalogs);
        if (project.languages(asked, List.of()).isEmpty()) {
            languages.addAll(bundles.languagesBeside(ofCatalogs));
        }
        for (Language language : languages) {
            count(language, ofCatalogs.contains(language))
                    .ifPresent(coverage -> report(language, coverage, minCoverage));
        }
    }

    /** Empty if there is nothing that could be counted. */
    private Optional<Findings.Coverage> count(Language language, boolean withCatalogs) {
        int[] count = new int[2];
        List<String> counted = categories.keySet().stream()
                .filter(name ->
                        withCatalogs && project.settingsOf(name).unreadStores().isEmpty())
                .toList();
        for (String name : counted) {
            requireNonNull(categories.get(name))
                    .count(
                            language,
                            count,
                            name.equals(project.defaultCategory()) ? bundles.translatedIn(language) : key -> false);
        }
        CategoryCheck usual = categories.get(project.defaultCategory());
        bundles.count(
                language,
                count,
                key -> usual != null && withCatalogs && usual.counts(key),
                usual == null ? key -> false : usual.served(language)::containsKey);
        String module = project.shown(project.root());
        return counted.isEmpty() && count[1] == 0
                ? Optional.empty()
                : Optional.of(new Findings.Coverage(
                        (module.isEmpty() ? "" : module + " ") + language.tag(), count[0], count[1]));
    }

    private void report(Language language, Findings.Coverage coverage, int minCoverage) {
        findings.coverage.add(coverage);
        if (coverage.percent() < minCoverage) {
            String file = catalogs.stream()
                    .filter(catalog -> catalog.language().equals(language))
                    .findFirst()
                    .map(catalog -> project.shown(catalog.name()))
                    .orElseGet(() -> bundles.fileOf(language));
            findings.add(
                    Rule.COVERAGE,
                    new Findings.Place(file, 0, language.tag(), "", ""),
                    "Only " + coverage.percent() + "% is translated, less than " + minCoverage
                            + "%. Translate the missing messages.");
        }
    }
}
