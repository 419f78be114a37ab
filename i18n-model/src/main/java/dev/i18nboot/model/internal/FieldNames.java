package dev.i18nboot.model.internal;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Remembers where a message's label stands in for Spring's name of the field. That name depends on the form's object name, which no
 * interpolator is told. Messages are told apart by identity, since another error's may read the same, and are forgotten with their error.
 */
final class FieldNames {

    /** A character that Unicode keeps free for such use, and a number that a visitor does not know. */
    private static final String EDGE =
            "\uFDD3" + Long.toUnsignedString(ThreadLocalRandom.current().nextLong()) + "\uFDD3";

    private static final Pattern NAME = Pattern.compile(EDGE + ".*?" + EDGE, Pattern.DOTALL);

    /** @param finished the instance that {@link FinishedTexts} remembers for as long as it lives */
    private record Parts(List<String> aroundName, String finished) {}

    private static final Map<Reference<? extends String>, Parts> MESSAGES = new ConcurrentHashMap<>();
    private static final ReferenceQueue<String> GONE = new ReferenceQueue<>();

    private FieldNames() {}

    static String mark(String label) {
        return label.isEmpty() ? label : EDGE + label + EDGE;
    }

    /** Takes the marks out, finishes the text, and remembers where they were. */
    static String unmark(String marked, UnaryOperator<String> finish) {
        if (!marked.contains(EDGE)) {
            return finish.apply(marked);
        }
        for (Reference<? extends String> gone = GONE.poll(); gone != null; gone = GONE.poll()) {
            MESSAGES.remove(gone);
        }
        String finished = finish.apply(unmark(marked));
        String own = String.valueOf(finished.toCharArray());
        MESSAGES.put(new Instance(own, GONE), new Parts(List.of(NAME.split(marked, -1)), finished));
        return own;
    }

    static String unmark(String marked) {
        return marked.replace(EDGE, "");
    }

    static @Nullable List<String> around(String message) {
        Parts parts = MESSAGES.isEmpty() ? null : MESSAGES.get(new Instance(message, null));
        return parts == null ? null : parts.aroundName;
    }

    private static final class Instance extends WeakReference<String> {
        private final int hash;

        Instance(String message, @Nullable ReferenceQueue<String> queue) {
            super(message, queue);
            hash = System.identityHashCode(message);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            String message = get();
            return this == other || (message != null && other instanceof Instance that && that.refersTo(message));
        }

        @Override
        public int hashCode() {
            return hash;
        }
    }
}
