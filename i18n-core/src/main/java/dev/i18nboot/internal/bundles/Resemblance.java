package dev.i18nboot.internal.bundles;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rough tests of what language some texts are in. The maps have texts by key. */
final class Resemblance {
    /** Frequent in English, and hardly found in another language's user interface. */
    private static final Set<String> ENGLISH = Set.of(
            ("the you your and with not this that must please are has have from be been cannot could will should invalid required "
                            + "save cancel delete edit search welcome hello goodbye bye new add yes back next found failed successfully sign")
                    .split(" "));

    /** Enough to tell "Colour" from "Farbe", and not from "Color". */
    private static final int STEM = 4;

    private Resemblance() {}

    /** How many of the texts the others have too, at most reworded. */
    static long alike(Map<String, String> texts, Map<String, String> others) {
        return texts.entrySet().stream()
                .filter(text -> alike(text.getValue(), others.get(text.getKey())))
                .count();
    }

    /** A reworded text keeps half of its words, and a translated one does not. */
    private static boolean alike(String text, @Nullable String other) {
        List<String> stems = stems(text);
        return other != null && stems.stream().filter(stems(other)::contains).count() * 2 >= stems.size();
    }

    private static List<String> stems(String text) {
        return words(text).stream()
                .map(word -> word.substring(0, Math.min(STEM, word.length())))
                .toList();
    }

    static List<String> words(String text) {
        return Stream.of(text.toLowerCase(Locale.ROOT)
                        .replaceAll("<[^<>]*+>|\\{[^{}]*+}", " ")
                        .split("\\P{L}+", -1))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static boolean lookEnglish(Collection<String> texts) {
        return texts.stream()
                                .filter(text -> words(text).stream().anyMatch(ENGLISH::contains))
                                .count()
                        * 6
                >= texts.size();
    }
}
