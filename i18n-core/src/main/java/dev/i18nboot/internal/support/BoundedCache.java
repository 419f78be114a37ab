package dev.i18nboot.internal.support;

import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A cache for keys that callers choose. A hit takes no lock and writes nothing. When it is full it starts again
 * empty, so made-up keys cost time but never memory, and cannot keep the real ones out.
 */
public final class BoundedCache<K, V> {

    private final ConcurrentHashMap<K, V> entries = new ConcurrentHashMap<>();
    private final AtomicLong weight = new AtomicLong();
    private final long capacity;
    private final ToIntFunction<K> weigher;

    public BoundedCache(int maxEntries) {
        this(maxEntries, key -> 1);
    }

    public BoundedCache(long capacity, ToIntFunction<K> weigher) {
        this.capacity = capacity;
        this.weigher = weigher;
    }

    public @Nullable V get(K key) {
        return entries.get(key);
    }

    /** Threads that miss at once each compute the value, so that none waits for another. */
    public V get(K key, Function<K, V> compute) {
        V value = entries.get(key);
        return value != null ? value : put(key, compute.apply(key));
    }

    public void clear() {
        entries.clear();
        weight.set(0);
    }

    public V put(K key, V value) {
        int added = weigher.applyAsInt(key);
        if (added > capacity) {
            return value;
        }
        if (weight.addAndGet(added) > capacity) {
            entries.clear();
            weight.set(added);
        }
        V earlier = entries.putIfAbsent(key, value);
        return earlier != null ? earlier : value;
    }
}
