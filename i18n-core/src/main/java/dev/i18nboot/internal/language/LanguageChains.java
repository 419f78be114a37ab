package dev.i18nboot.internal.language;

import com.ibm.icu.util.LocaleMatcher;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Decides which languages serve a request, given those that have a catalog. */
final class LanguageChains {

    private LanguageChains() {}

    /**
     * The requested language's chain. If no catalog lies in it, the chain of the closest catalog in the same language
     * follows, unless the source language is closer still: then the ids are the better text.
     */
    static List<Language> serving(Language requested, Set<Language> available, Language source) {
        List<Language> chain = ParentLanguages.chain(requested);
        if (chain.stream().anyMatch(available::contains)) {
            return chain;
        }
        List<Language> candidates = new ArrayList<>(available.stream()
                .filter(requested::isSameLanguage)
                .sorted(Comparator.comparing(Language::tag))
                .toList());
        if (candidates.isEmpty()) {
            return chain;
        }
        if (requested.isSameLanguage(source)) {
            candidates.add(source);
        }
        Set<Language> both = new LinkedHashSet<>(chain);
        both.addAll(ParentLanguages.chain(closest(requested, candidates)));
        return List.copyOf(both);
    }

    /** Of candidates in the requested language, the one at the least CLDR distance; of equals, the first. */
    static Language closest(Language requested, List<Language> candidates) {
        Map<ULocale, Language> byLikelyForm = new LinkedHashMap<>();
        candidates.forEach(candidate -> byLikelyForm.putIfAbsent(likelyForm(candidate), candidate));
        if (byLikelyForm.size() == 1) {
            return candidates.get(0);
        }
        ULocale best = LocaleMatcher.builder()
                .setSupportedULocales(byLikelyForm.keySet())
                .build()
                .getBestMatch(likelyForm(requested));
        return byLikelyForm.getOrDefault(best, candidates.get(0));
    }

    static boolean isLikelyFormOf(Language specific, Language general) {
        return specific.variant().isEmpty()
                && specific.equals(specific.withoutUnknownParts())
                && likelyForm(specific).equals(likelyForm(general));
    }

    private static ULocale likelyForm(Language language) {
        return ULocale.addLikelySubtags(
                ULocale.forLanguageTag(language.withoutUnknownParts().tag()));
    }
}
