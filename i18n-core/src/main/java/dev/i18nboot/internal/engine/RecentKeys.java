package dev.i18nboot.internal.engine;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The fast path of a look-up: a fixed table of the keys that callers have used. It keeps the caller's own string, which is mostly a constant, so a hit seldom compares characters. Threads race to fill it; its entries are immutable. It is a bare array, which spares each look-up a load.
 */
final class RecentKeys {
    private static final int MIN_CELLS = 1 << 9;
    private static final int MAX_CELLS = 1 << 16;
    private static final int MAX_IN_A_CELL = 4;
    private static final int MAX_KEY_LENGTH = 256;

    private RecentKeys() {}

    static @Nullable KnownKey[] tableFor(int messages) {
        return new KnownKey[Math.max(MIN_CELLS, Integer.highestOneBit(Math.min(messages, MAX_CELLS / 4)) * 4)];
    }

    @SuppressWarnings("ReferenceEquality") // a shortcut before equals
    static @Nullable KnownKey get(@Nullable KnownKey[] table, String key) {
        int hash = key.hashCode();
        KnownKey known = table[cell(table, hash)];
        while (known != null && known.key != key && (known.hash != hash || !known.key.equals(key))) {
            known = known.next;
        }
        return known;
    }

    /** A full cell starts again, so made-up keys cost time but no memory. */
    static KnownKey put(@Nullable KnownKey[] table, String key, Function<@Nullable KnownKey, KnownKey> inFrontOf) {
        int cell = cell(table, key.hashCode());
        KnownKey first = table[cell];
        int count = 0;
        for (KnownKey each = first; each != null; each = each.next) {
            count++;
        }
        KnownKey known = inFrontOf.apply(count < MAX_IN_A_CELL ? first : null);
        if (key.length() <= MAX_KEY_LENGTH) {
            table[cell] = known;
        }
        return known;
    }

    private static int cell(@Nullable KnownKey[] table, int hash) {
        return (hash ^ (hash >>> 16)) & (table.length - 1);
    }
}
