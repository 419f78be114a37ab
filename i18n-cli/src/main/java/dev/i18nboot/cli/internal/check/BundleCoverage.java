package dev.i18nboot.cli.internal.check;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.bundles.BundleUses;
import dev.i18nboot.cli.internal.bundles.ProjectBundles;
import dev.i18nboot.cli.internal.proof.Frameworks;
import dev.i18nboot.cli.internal.source.Usages;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Counts what Spring's bundles have in each language, and reports what they lack. */
final class BundleCoverage {
    private final ProjectBundles all;
    private final Findings findings;
    private final Map<Bundles, Set<String>> keys = new LinkedHashMap<>();
    private final Map<String, List<Usages.Use>> nowhere;

    /** @param nowhere the codes that look-ups name and no file has */
    BundleCoverage(
            ProjectBundles all,
            BundleUses uses,
            Set<String> unused,
            Map<String, List<Usages.Use>> nowhere,
            Findings findings) {
        this.all = all;
        this.findings = findings;
        this.nowhere = nowhere;
        for (Bundles bundles : all.both()) {
            Set<String> needed = new LinkedHashSet<>(bundles.keys());
            bundles.files()
                    .forEach(file -> file.content().served().keySet().stream()
                            .filter(uses.named()::contains)
                            .forEach(needed::add));
            // The provider has its own translations of those.
            Set<String> inSource = bundles.sourceTexts().keySet();
            needed.removeIf(key -> Frameworks.isProvidersId(key) && !inSource.contains(key));
            keys.put(bundles, needed);
        }
        requireNonNull(keys.get(all.messages())).removeAll(unused);
        // Bean Validation asks the MessageSource first.
        requireNonNull(keys.get(all.validation())).removeAll(all.messages().keys());
        nowhere.forEach((key, calls) -> findings.add(
                Rule.MISSING,
                new Findings.Place(
                        all.project().shown(calls.get(0).file()),
                        calls.get(0).line(),
                        "",
                        all.project().defaultCategory(),
                        key),
                "No bundle of the build has this key. Unless a library's does, add it, or run extract --bundles."));
    }

    /** The bundles' languages. The base file's {@code en-US} is left out beside a catalog in {@code en}. */
    List<Language> languagesBeside(List<Language> ofCatalogs) {
        return all.languages().stream()
                .filter(language ->
                        !fileOf(language).isEmpty() || ofCatalogs.stream().noneMatch(language::isLikelyFormOf))
                .toList();
    }

    /** The keys that the {@code MessageSource} has in a language. */
    Predicate<String> translatedIn(Language language) {
        return all.messages().translatedIn(all.messages().localeOf(language));
    }

    /** Adds to the translated and the total count, but not for the keys that the catalogs have counted. */
    void count(Language language, int[] count, Predicate<String> counted, Predicate<String> inCatalogs) {
        count[1] += nowhere.size();
        if (language.isSameLanguage(
                requireNonNullElse(all.messages().base().language(), ProjectBundles.sourceLanguage(all.project())))) {
            count[0] += (int) nowhere.values().stream()
                    .filter(calls -> calls.stream().allMatch(Usages.Use::mayHaveDefault))
                    .count();
        }
        keys.forEach((bundles, needed) -> {
            Locale locale = bundles.localeOf(language);
            Predicate<String> translated = bundles.translatedIn(locale);
            List<Bundles.File> chain = bundles.chain(locale);
            for (String key : needed.stream().filter(counted.negate()).toList()) {
                count[1]++;
                if (translated.test(key) || inCatalogs.test(key)) {
                    count[0]++;
                } else {
                    report(key, language, bundles, chain);
                }
            }
        });
    }

    private void report(String key, Language language, Bundles bundles, List<Bundles.File> chain) {
        Bundles.File holder = bundles.files().stream()
                .filter(file -> file.content().served().containsKey(key))
                .findFirst()
                .orElseThrow();
        Bundles.File hidden = chain.stream()
                .filter(file -> !file.isBase() && file.content().served().containsKey(key))
                .findFirst()
                .orElse(null);
        Bundles.File place = hidden != null
                ? hidden
                : chain.stream()
                        .filter(file -> file.basename().equals(holder.basename()))
                        .findFirst()
                        .orElse(holder);
        Entry entry = place.content().served().get(key);
        findings.add(
                Rule.MISSING,
                new Findings.Place(
                        all.shown(place),
                        entry == null ? 0 : entry.line(),
                        language.tag(),
                        all.project().defaultCategory(),
                        key),
                hidden != null
                        ? "This text is never shown, because the base name " + holder.basename()
                                + " comes first and has the key. Move the text there."
                        : "There is no text in " + language + ". Translate it.");
    }

    /** The first file in a language, or nothing. */
    String fileOf(Language language) {
        return all.files().stream()
                .filter(file -> !file.isBase() && Language.of(file.locale()).equals(language))
                .map(all::shown)
                .findFirst()
                .orElse("");
    }
}
