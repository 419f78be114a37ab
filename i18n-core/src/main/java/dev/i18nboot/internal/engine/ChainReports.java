package dev.i18nboot.internal.engine;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.chain.Candidate;
import dev.i18nboot.internal.chain.Question;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.EmptyText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the chain of one category and locale without formatting or reporting anything. */
record ChainReports(Setup setup, String category, LocalizedCategory localized) {
    Explanation explain(String key, @Nullable Supplier<@Nullable String> bundles) {
        Question question = new Question(category, key, null, Map.of(), localized.locale, bundles, true, true);
        return new Explanation(
                localized.index.sources.all().stream()
                        .map(source -> source.definition.getPattern())
                        .distinct()
                        .toList(),
                localized.chain.tryUntil(question, Candidate::wins).stream()
                        .map(Candidate::toAttempt)
                        .flatMap(attempt ->
                                attempt.step() == Explanation.Step.BUNDLES ? inFiles(attempt, key) : Stream.of(attempt))
                        .toList());
    }

    /** The bundles' files that are tried, if they account for the bundles' answer. The JVM's language or a parent may have had a part in it. */
    private Stream<Explanation.Attempt> inFiles(Explanation.Attempt answer, String key) {
        Bundles bundles = setup.bundlesOf(category);
        List<Explanation.Attempt> tried = new ArrayList<>();
        for (Bundles.File file : bundles.chain(localized.locale)) {
            Entry entry = file.content().served().get(key);
            Language ofBase = file.isBase() ? bundles.base().language() : null;
            tried.add(new Explanation.Attempt(
                    Explanation.Step.BUNDLES,
                    ofBase != null ? ofBase.toLocale() : file.locale(),
                    file.location(),
                    entry == null ? 0 : entry.line(),
                    entry == null ? Explanation.Result.NO_TEXT : Explanation.Result.FOUND,
                    entry == null ? null : entry.text()));
            if (entry != null) {
                break;
            }
        }
        return !tried.isEmpty() && Objects.equals(tried.get(tried.size() - 1).text(), answer.text())
                ? tried.stream()
                : Stream.of(answer);
    }

    Map<String, String> texts() {
        return localized.texts(() -> {
            Map<String, String> texts = new TreeMap<>();
            for (String key : keys(localized.index.catalogs())) {
                Candidate winner = first(key, candidate -> candidate.judge().get() == Explanation.Result.FOUND);
                if (winner.step() != Explanation.Step.ID && winner.text() != null) {
                    texts.put(key, EmptyText.unmarked(winner.text()));
                }
            }
            return Collections.unmodifiableMap(texts);
        });
    }

    /** A broken text counts, as it does for {@code check}: finding those would compile every message. */
    Catalogs.Coverage coverage() {
        Set<String> keys = keys(localized.index.catalogs().filter(catalog -> !catalog.isFromLibrary()));
        boolean isSource = setup.pseudo(localized.locale) != null
                || Language.of(localized.locale).isSameLanguage(Language.of(localized.index.sourceLanguage()));
        Bundles bundles = setup.bundlesOf(category);
        Predicate<String> inBundles = setup.pseudo(localized.locale) != null
                ? bundles.keys()::contains
                : bundles.translatedIn(bundles.localeOf(Language.of(localized.locale)));
        Set<String> all = new HashSet<>(keys);
        all.addAll(bundles.keys());
        long translated = all.stream()
                .filter(key -> (isSource && keys.contains(key))
                        || inBundles.test(key)
                        || first(
                                                key,
                                                candidate -> candidate.text() != null
                                                        && !candidate.text().isEmpty())
                                        .step()
                                == Explanation.Step.TRANSLATION)
                .count();
        return new Catalogs.Coverage((int) translated, all.size());
    }

    private Candidate first(String key, Predicate<Candidate> wanted) {
        List<Candidate> tried =
                localized.chain.tryUntil(Question.of(category, key, null, Map.of(), localized.locale), wanted);
        return tried.get(tried.size() - 1);
    }

    private static Set<String> keys(Stream<Catalog> catalogs) {
        return catalogs.flatMap(catalog -> catalog.keys().stream()).collect(Collectors.toSet());
    }
}
