package dev.i18nboot.catalog;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.OnceLog;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Messages by key. Immutable. Parallel arrays behind an open hash table take half the memory of a {@code HashMap}. */
final class MessageTable {
    private final String[] keys;
    private final @Nullable String[] texts;
    private final int[] lines;

    /** The messages that have more than a text and a line. Null while there are none. */
    private final @Nullable Message @Nullable [] whole;

    /** Each cell holds a message's number plus one, or 0. */
    private final int[] cells;

    private final int shift;
    private final boolean hasDuplicates;

    /** Collects messages for a table. */
    static final class Rows {
        private String[] keys = new String[16];
        private @Nullable String[] texts = new String[16];
        private int[] lines = new int[16];
        private int[] hashes = new int[16];
        private @Nullable Message @Nullable [] whole;
        private int size;
        int translated;

        void add(Message message) {
            if (size == keys.length) {
                keys = Arrays.copyOf(keys, size * 2);
                texts = Arrays.copyOf(texts, size * 2);
                lines = Arrays.copyOf(lines, size * 2);
                hashes = Arrays.copyOf(hashes, size * 2);
                whole = whole == null ? null : Arrays.copyOf(whole, size * 2);
            }
            keys[size] = message.key();
            hashes[size] = message.key().hashCode();
            lines[size] = message.line();
            if (message.isBare()) {
                texts[size] = message.text();
            } else {
                @Nullable Message[] all = whole != null ? whole : new Message[keys.length];
                all[size] = message;
                whole = all;
            }
            translated += message.isTranslated() ? 1 : 0;
            size++;
        }
    }

    /** Of two messages with one key the later wins, unless it has no text. Both are logged. */
    MessageTable(Rows rows, String location) {
        this.keys = Arrays.copyOf(rows.keys, rows.size);
        this.texts = Arrays.copyOf(rows.texts, rows.size);
        this.lines = Arrays.copyOf(rows.lines, rows.size);
        this.whole = rows.whole == null ? null : Arrays.copyOf(rows.whole, rows.size);
        this.cells = new int[Integer.highestOneBit(Math.max(keys.length, 1) * 2 - 1) * 2];
        this.shift = Integer.numberOfLeadingZeros(cells.length - 1);
        OnceLog log = new OnceLog(100);
        int[] hashes = rows.hashes;
        boolean twice = false;
        for (int i = 0; i < keys.length; i++) {
            // Comparing hashes in their array saves visiting a string at each taken cell.
            int cell = home(hashes[i]);
            while (cells[cell] != 0
                    && (hashes[cells[cell] - 1] != hashes[i] || !keys[cells[cell] - 1].equals(keys[i]))) {
                cell = (cell + 1) & (cells.length - 1);
            }
            int earlier = cells[cell] - 1;
            if (earlier >= 0) {
                twice = true;
                warnOfDuplicate(log, location, earlier, i);
            }
            if (earlier < 0 || !get(i).forms().isEmpty()) {
                cells[cell] = i + 1;
            }
        }
        this.hasDuplicates = twice;
    }

    private void warnOfDuplicate(OnceLog log, String location, int first, int second) {
        log.warn(
                keys[second] + lines[second],
                () -> location + ": the key " + Excerpt.of(keys[second])
                        + (lines[second] > 0
                                ? " is on line " + lines[first] + " and again on line " + lines[second]
                                : " is there twice")
                        + ". The later text is used. Remove one of them.");
    }

    private int home(int hash) {
        return (hash * 0x9E3779B9) >>> shift;
    }

    /** The message's number, or -1. */
    int indexOf(String key) {
        int hash = key.hashCode();
        int cell = home(hash);
        while (cells[cell] != 0) {
            String stored = keys[cells[cell] - 1];
            if (stored.hashCode() == hash && stored.equals(key)) {
                break;
            }
            cell = (cell + 1) & (cells.length - 1);
        }
        return cells[cell] - 1;
    }

    Message get(int index) {
        Message kept = whole == null ? null : whole[index];
        if (kept != null) {
            return kept;
        }
        String text = texts[index];
        return (text == null ? Message.untranslated(keys[index]) : Message.of(keys[index], text))
                .withLine(lines[index]);
    }

    /** In the order in which they came, without those that a duplicate hides. */
    Stream<Message> messages() {
        return IntStream.range(0, keys.length)
                .filter(i -> !hasDuplicates || indexOf(keys[i]) == i)
                .mapToObj(this::get);
    }

    Stream<String> keys() {
        return hasDuplicates ? messages().map(Message::key) : Stream.of(keys);
    }

    int size() {
        return keys.length;
    }

    boolean holdsTheSameAs(MessageTable other) {
        return Arrays.equals(keys, other.keys)
                && Arrays.equals(texts, other.texts)
                && Arrays.equals(lines, other.lines)
                && Arrays.equals(whole, other.whole);
    }
}
