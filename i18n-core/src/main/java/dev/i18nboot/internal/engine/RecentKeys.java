package dev.i18nboot.internal.engine;

import org.jspecify.annotations.Nullable;

/**
 * The fast path of a look-up: a fixed table of the keys that callers have used. It keeps the caller's own string, which
 * is mostly a constant, so a hit seldom compares characters. Threads race to fill it; its entries are immutable.
 */
final class RecentKeys {

    private static final int MIN_CELLS = 1 << 9;
    private static final int MAX_CELLS = 1 << 16;
    private static final int PROBES = 8;
    private static final int MAX_KEY_LENGTH = 256;

    private final @Nullable KnownKey[] cells;
    private final int shift;

    RecentKeys(int messages) {
        this.cells = new KnownKey[Math.max(MIN_CELLS, Integer.highestOneBit(Math.min(messages, MAX_CELLS / 4)) * 4)];
        this.shift = Integer.numberOfLeadingZeros(cells.length - 1);
    }

    @SuppressWarnings("ReferenceEquality") // a shortcut before equals
    @Nullable
    KnownKey get(String key) {
        int hash = key.hashCode();
        for (int probe = 0, home = home(hash); probe < PROBES; probe++) {
            KnownKey known = cells[(home + probe) & (cells.length - 1)];
            if (known == null || known.key == key || (known.hash == hash && known.key.equals(key))) {
                return known;
            }
        }
        return null;
    }

    /** Where all cells near a key's own are taken, it replaces one of them. */
    KnownKey put(KnownKey known) {
        int home = home(known.hash);
        int probe = 0;
        while (probe < PROBES && cells[(home + probe) & (cells.length - 1)] != null) {
            probe++;
        }
        if (known.key.length() <= MAX_KEY_LENGTH) {
            cells[(home + (probe < PROBES ? probe : known.hash & (PROBES - 1))) & (cells.length - 1)] = known;
        }
        return known;
    }

    private int home(int hash) {
        return (hash * 0x9E3779B9) >>> shift;
    }
}
