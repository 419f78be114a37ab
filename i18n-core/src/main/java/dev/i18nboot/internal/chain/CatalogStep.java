package dev.i18nboot.internal.chain;

import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.text.PreparedText;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tries the layers of some languages in turn. A broken text gives way to the next; in the source language it is shown if none follows. */
public record CatalogStep(Explanation.Step kind, List<Place> places) implements Step {
    /** A layer, the formats for its texts, and whether those are in the source language. */
    public record Place(TextLayer layer, LocaleFormats formats, boolean isSource) {}

    @Override
    public @Nullable String text(Question question) {
        String key = question.key();
        String lastResort = null;
        for (Place place : places) {
            PreparedText prepared = place.layer.prepared(question.category(), key);
            String text = prepared == null ? null : prepared.format(question.parameters(), place.formats);
            if (text != null) {
                return text;
            }
            if (prepared != null && place.isSource && lastResort == null) {
                lastResort = prepared.lastResort(question.parameters(), place.formats);
            }
        }
        return lastResort;
    }

    @Override
    public boolean offer(Question question, Predicate<Candidate> taken) {
        for (Place place : places) {
            if (taken.test(candidate(place.layer, question, Explanation.Result.BROKEN))) {
                return true;
            }
        }
        return places.stream()
                .filter(place -> place.isSource
                        && place.layer.prepared(question.category(), question.key()) instanceof PreparedText.Broken)
                .anyMatch(place -> taken.test(candidate(place.layer, question, Explanation.Result.LAST_RESORT)));
    }

    private Candidate candidate(TextLayer layer, Question question, Explanation.Result ifBroken) {
        Message message = layer.stored(question.category(), question.key());
        return new Candidate(
                kind,
                layer.locale(),
                layer.location(),
                message == null ? 0 : message.line(),
                message == null ? null : message.text(),
                () -> {
                    PreparedText prepared =
                            message == null ? null : layer.prepared(question.category(), question.key());
                    return prepared == null
                            ? Explanation.Result.NO_TEXT
                            : prepared instanceof PreparedText.Broken ? ifBroken : Explanation.Result.FOUND;
                });
    }

    /** The unformatted text for a count. It is empty only if no layer has more. */
    public @Nullable String stored(String category, String key, long count) {
        String empty = null;
        for (Place place : places) {
            Message message = place.layer.stored(category, key);
            String text = message == null ? null : message.text(count);
            if (text != null && !text.isEmpty()) {
                return text;
            }
            empty = text != null ? text : empty;
        }
        return empty;
    }

    /** Whether some layer has a text, broken or not. */
    public boolean hasText(String category, String key) {
        for (Place place : places) {
            if (place.layer.prepared(category, key) != null) {
                return true;
            }
        }
        return false;
    }
}
