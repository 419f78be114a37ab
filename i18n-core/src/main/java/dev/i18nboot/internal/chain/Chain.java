package dev.i18nboot.internal.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The order in which a text is looked for. Look-ups, explanations, coverage and front-end bundles all walk it. Immutable. */
public final class Chain {
    private final List<Step> steps;

    /**
     * @param translations the catalogs of the requested language and its parents
     * @param listeners those who hear of a miss, and may supply a text
     * @param sourceTexts the catalogs of the source language
     * @param id the id itself
     */
    public Chain(Step translations, Step listeners, Step sourceTexts, Step id) {
        this.steps = List.of(translations, new BundleStep(), listeners, sourceTexts, id);
    }

    /** The formatted text of the first step that has one. Null only if the question rules out the id. */
    public @Nullable String find(Question question) {
        for (Step step : steps) {
            String text = step.text(question);
            if (text != null) {
                return text;
            }
        }
        return null;
    }

    /** The places that {@link #find} would try, up to the first that is wanted. Nothing is formatted or reported. */
    public List<Candidate> tryUntil(Question question, Predicate<Candidate> wanted) {
        List<Candidate> tried = new ArrayList<>();
        for (Step step : steps) {
            if (step.offer(question, candidate -> tried.add(candidate) && wanted.test(candidate))) {
                break;
            }
        }
        return tried;
    }
}
