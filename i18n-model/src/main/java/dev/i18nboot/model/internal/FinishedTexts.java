package dev.i18nboot.model.internal;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Remembers which validation messages are finished, and where they name their field. Spring formats any message that holds <code>{0}</code> once more,
 * even if a visitor typed that, and nothing but the string travels from the interpolator to the {@code MessageSource}.
 * A message is forgotten once no error refers to it.
 */
public final class FinishedTexts {

    static final String SPRINGS_PLACEHOLDER = "{0}";

    /** A character that Unicode keeps free for such use, and a number that a visitor does not know. */
    private static final String EDGE =
            "\uFDD3" + Long.toUnsignedString(ThreadLocalRandom.current().nextLong()) + "\uFDD3";

    private static final Pattern NAME = Pattern.compile(EDGE + ".*?" + EDGE, Pattern.DOTALL);

    private record Known(WeakReference<String> instance, List<String> aroundName) {}

    private static final Map<String, Known> TEXTS = new WeakHashMap<>();

    /** Spares most applications the lock. */
    private static volatile boolean hasNames;

    private FinishedTexts() {}

    /** Gives the one instance of this text that keeps it remembered. */
    public static String remember(String text) {
        return text.contains(SPRINGS_PLACEHOLDER) ? remember(text, List.of()) : text;
    }

    private static String remember(String text, List<String> aroundName) {
        synchronized (TEXTS) {
            Known known = TEXTS.get(text);
            String earlier = known == null ? null : known.instance.get();
            String instance = earlier != null ? earlier : text;
            if (earlier == null || !aroundName.isEmpty()) {
                TEXTS.put(instance, new Known(new WeakReference<>(instance), aroundName));
            }
            return instance;
        }
    }

    /** For a {@code MessageSource} that does not ask this class: an invisible word joiner hides the placeholder. */
    public static String disguise(String text) {
        return text.replace(SPRINGS_PLACEHOLDER, "{\u20600}");
    }

    public static boolean contains(String text) {
        if (!text.contains(SPRINGS_PLACEHOLDER)) {
            return false;
        }
        synchronized (TEXTS) {
            return TEXTS.containsKey(text);
        }
    }

    /** Marks a label that stands in for Spring's name of a field. That depends on the form's object name, which no interpolator is told. */
    static String asFieldName(String label) {
        return label.isEmpty() ? label : EDGE + label + EDGE;
    }

    /** Takes those marks out, finishes the text, and remembers where they were. */
    static String unmark(String marked, UnaryOperator<String> finish) {
        if (!marked.contains(EDGE)) {
            return finish.apply(marked);
        }
        hasNames = true;
        return remember(finish.apply(unmark(marked)), List.of(NAME.split(marked, -1)));
    }

    static String unmark(String marked) {
        return marked.replace(EDGE, "");
    }

    /** The parts of a finished text between which its field's name belongs; null if it shows none. */
    public static @Nullable List<String> aroundFieldName(String text) {
        if (!hasNames) {
            return null;
        }
        synchronized (TEXTS) {
            Known known = TEXTS.get(text);
            return known == null || known.aroundName.isEmpty() ? null : known.aroundName;
        }
    }
}
