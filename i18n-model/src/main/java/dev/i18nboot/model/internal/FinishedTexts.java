package dev.i18nboot.model.internal;

import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.WeakHashMap;

/**
 * Remembers which validation messages are finished. Spring formats any message that holds <code>{0}</code> once more,
 * even if a visitor typed that, and nothing but the string travels from the interpolator to the {@code MessageSource}.
 * A message is forgotten once no error refers to it.
 */
public final class FinishedTexts {

    static final String SPRINGS_PLACEHOLDER = "{0}";

    private static final Map<String, WeakReference<String>> TEXTS = new WeakHashMap<>();

    private FinishedTexts() {}

    /** Gives the one instance of this text that keeps it remembered. */
    public static String remember(String text) {
        if (!text.contains(SPRINGS_PLACEHOLDER)) {
            return text;
        }
        synchronized (TEXTS) {
            WeakReference<String> reference = TEXTS.get(text);
            String known = reference == null ? null : reference.get();
            if (known != null) {
                return known;
            }
            TEXTS.put(text, new WeakReference<>(text));
            return text;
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
}
