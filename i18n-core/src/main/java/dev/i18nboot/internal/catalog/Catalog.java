package dev.i18nboot.internal.catalog;

import org.jspecify.annotations.Nullable;

/**
 * The texts of one category in one language from one file or table. Immutable. Parallel arrays behind an open hash
 * table take half the memory of a {@code HashMap}, and give each message a number for its compiled form.
 */
public final class Catalog {

    private final String origin;
    private final String[] keys;
    private final @Nullable Object[] texts;
    private final int[] lines;

    /** Each cell holds an entry's number plus one, or 0. */
    private final int[] table;

    private final int shift;

    /** Of two entries with one key the later wins, unless it has no text. */
    Catalog(
            String origin,
            String[] keys,
            @Nullable Object[] texts,
            int[] lines,
            int[] hashes,
            DuplicateListener duplicates) {
        this.origin = origin;
        this.keys = keys;
        this.texts = texts;
        this.lines = lines;
        this.table = new int[Integer.highestOneBit(Math.max(keys.length, 1) * 2 - 1) * 2];
        this.shift = Integer.numberOfLeadingZeros(table.length - 1);
        for (int i = 0; i < keys.length; i++) {
            // Comparing hashes in their array saves visiting a string at each taken cell.
            int cell = home(hashes[i]);
            while (table[cell] != 0
                    && (hashes[table[cell] - 1] != hashes[i] || !keys[table[cell] - 1].equals(keys[i]))) {
                cell = (cell + 1) & (table.length - 1);
            }
            int earlier = table[cell] - 1;
            if (earlier >= 0) {
                duplicates.found(keys[i], lines[earlier], lines[i]);
            }
            if (earlier < 0 || texts[i] != null) {
                table[cell] = i + 1;
            }
        }
    }

    /** Hears of a key that a file gives twice. */
    public interface DuplicateListener {
        void found(String key, int firstLine, int secondLine);
    }

    private int home(int hash) {
        return (hash * 0x9E3779B9) >>> shift;
    }

    private int cellOf(String key) {
        int hash = key.hashCode();
        int cell = home(hash);
        while (table[cell] != 0) {
            String stored = keys[table[cell] - 1];
            if (stored.hashCode() == hash && stored.equals(key)) {
                break;
            }
            cell = (cell + 1) & (table.length - 1);
        }
        return cell;
    }

    /** The entry's number, or -1. */
    public int indexOf(String key) {
        return table[cellOf(key)] - 1;
    }

    /** A {@code String}, {@link PluralTexts}, or null if the entry is known but not translated. */
    public @Nullable Object text(int index) {
        return texts[index];
    }

    /** The text for a count, or null. An entry without plural forms serves every count. */
    public @Nullable String find(String key, long count) {
        int index = indexOf(key);
        if (index >= 0 && texts[index] instanceof PluralTexts plural) {
            int form = plural.indexFor(count);
            return form < 0 ? null : plural.forms().get(form);
        }
        return index < 0 ? null : (String) texts[index];
    }

    public String key(int index) {
        return keys[index];
    }

    /** The file and line of an entry. */
    public String place(int index) {
        return lines[index] > 0 ? origin + ", line " + lines[index] : origin;
    }

    public String origin() {
        return origin;
    }

    /** One more than the highest entry number. */
    public int size() {
        return keys.length;
    }
}
