package dev.i18nboot.internal.support;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Logs each problem once, and falls silent after so many that they can only be made up. */
public final class OnceLog {

    private final Set<Integer> seen = ConcurrentHashMap.newKeySet();
    private final int capacity;

    public OnceLog(int capacity) {
        this.capacity = capacity;
    }

    /** The key tells problems apart; only its hash is kept. */
    public void warn(Object key, Supplier<String> message) {
        Integer hash = key.hashCode();
        if (seen.size() < capacity && !seen.contains(hash) && seen.add(hash)) {
            Log.warn(message.get());
            if (seen.size() >= capacity) {
                Log.warn(capacity + " problems of this kind are logged. Further ones are not.");
            }
        }
    }
}
