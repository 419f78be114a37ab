package dev.i18nboot.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The sources that serve a category, top layer first.
 *
 * @param leading those with the closest pattern of all, which decide the source language and how ids are formatted
 */
record Route(List<Source> layers, List<Source> leading) {

    /** In each tier a category takes its exact pattern, else the longest {@code prefix*}, else {@code *}. */
    static Route of(String category, List<Source> sources) {
        List<Source> layers = new ArrayList<>();
        for (Tier tier : Tier.values()) {
            layers.addAll(closest(
                    category,
                    sources.stream().filter(source -> source.tier == tier).toList()));
        }
        return new Route(List.copyOf(layers), closest(category, layers));
    }

    private static List<Source> closest(String category, List<Source> sources) {
        int best = sources.stream()
                .mapToInt(source -> source.specificity(category))
                .max()
                .orElse(-1);
        return best < 0
                ? List.of()
                : sources.stream()
                        .filter(source -> source.specificity(category) == best)
                        .toList();
    }

    Locale sourceLanguage(Locale otherwise) {
        return leading.stream()
                .map(source -> source.definition.getSourceLanguage())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(otherwise);
    }

    /** Null if no leading source names a formatter. */
    @Nullable
    TextPreparer idPreparer() {
        return leading.stream()
                .filter(source -> source.definition.getFormatter() != null)
                .map(source -> source.preparer)
                .findFirst()
                .orElse(null);
    }

    boolean forcesTranslation() {
        return layers.stream().anyMatch(source -> source.definition.isForceTranslation());
    }
}
