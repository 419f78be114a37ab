package dev.i18nboot.internal.catalog;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.OnceLog;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Keeps of each entry only what serving it needs. */
public final class CatalogBuilder implements CatalogSink {

    private final String origin;
    private String[] keys = new String[16];
    private @Nullable Object[] texts = new Object[16];
    private int[] lines = new int[16];
    private int[] hashes = new int[16];
    private int size;
    private PluralRule rule = PluralRule.GERMANIC;
    private boolean hasPlurals;

    public CatalogBuilder(String origin) {
        this.origin = origin;
    }

    @Override
    public void add(Entry entry) {
        add(entry.key(), entry);
    }

    /** Files an entry under another key than its own. */
    public void add(String key, Entry entry) {
        if (entry.status() == Entry.Status.OBSOLETE) {
            return;
        }
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, size * 2);
            texts = Arrays.copyOf(texts, size * 2);
            lines = Arrays.copyOf(lines, size * 2);
            hashes = Arrays.copyOf(hashes, size * 2);
        }
        keys[size] = key;
        hashes[size] = key.hashCode();
        lines[size] = entry.line();
        if (entry.status() == Entry.Status.ACTIVE && entry.pluralId() == null) {
            texts[size] = UnusedMarks.strip(entry.text());
        } else if (entry.status() == Entry.Status.ACTIVE) {
            texts[size] = new PluralTexts(
                    entry.texts().stream().map(UnusedMarks::strip).toList(), rule);
            hasPlurals = true;
        }
        size++;
    }

    @Override
    public void pluralRule(PluralRule rule) {
        this.rule = rule;
        for (int i = 0; hasPlurals && i < size; i++) {
            if (texts[i] instanceof PluralTexts beforeHeader) {
                texts[i] = new PluralTexts(beforeHeader.forms(), rule);
            }
        }
    }

    /** Logs each duplicate key with both its lines. */
    public Catalog build() {
        OnceLog log = new OnceLog(100);
        return new Catalog(
                origin,
                Arrays.copyOf(keys, size),
                Arrays.copyOf(texts, size),
                Arrays.copyOf(lines, size),
                hashes,
                (key, first, second) -> log.warn(
                        key + second,
                        () -> origin + ": the key " + Excerpt.of(key) + " is on line " + first + " and again on line "
                                + second + ". The later text is used. Remove one of them."));
    }
}
