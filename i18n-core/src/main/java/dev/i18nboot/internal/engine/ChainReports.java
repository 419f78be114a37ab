package dev.i18nboot.internal.engine;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.internal.chain.Candidate;
import dev.i18nboot.internal.chain.Question;
import dev.i18nboot.internal.language.Language;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the chain of one category and locale without formatting or reporting anything. */
record ChainReports(String category, LocalizedCategory localized) {
    Explanation explain(String key, @Nullable Supplier<@Nullable String> bundles) {
        Question question = new Question(category, key, null, Map.of(), localized.locale, bundles, true, true);
        return new Explanation(
                localized.index.sources.all().stream()
                        .map(source -> source.definition.getPattern())
                        .distinct()
                        .toList(),
                localized.chain.tryUntil(question, Candidate::wins).stream()
                        .map(Candidate::toAttempt)
                        .toList());
    }

    Map<String, String> texts() {
        return localized.texts(() -> {
            Map<String, String> texts = new TreeMap<>();
            for (String key : keys(localized.index.catalogs())) {
                Candidate winner = first(key, candidate -> candidate.judge().get() == Explanation.Result.FOUND);
                if (winner.step() != Explanation.Step.ID && winner.text() != null) {
                    texts.put(key, winner.text());
                }
            }
            return Collections.unmodifiableMap(texts);
        });
    }

    /** A broken text counts, as it does for {@code check}: finding those would compile every message. */
    Catalogs.Coverage coverage() {
        Set<String> keys = keys(localized.index.catalogs().filter(catalog -> !catalog.isFromLibrary()));
        boolean isSource = Language.of(localized.locale).isSameLanguage(Language.of(localized.index.sourceLanguage()));
        long translated = keys.stream()
                .filter(key -> isSource
                        || first(
                                                key,
                                                candidate -> candidate.text() != null
                                                        && !candidate.text().isEmpty())
                                        .step()
                                == Explanation.Step.TRANSLATION)
                .count();
        return new Catalogs.Coverage((int) translated, keys.size());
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
