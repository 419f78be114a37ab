package dev.i18nboot.internal.engine;

import dev.i18nboot.internal.names.MessageIds;
import org.jspecify.annotations.Nullable;

/** What the catalogs of one chain of languages hold under a key. */
public final class Resolved {

    final String key;
    final int hash;

    /** The first text in the requested language, if it needs no formatting. */
    final @Nullable String constant;

    /** That text if it does, and the number of its step. */
    final @Nullable PreparedText prepared;

    final int step;
    final boolean broken;

    private final boolean unknown;
    private final MessageIds.@Nullable Qualified qualified;

    Resolved(String key, @Nullable Object text, int step, boolean unknown) {
        this.key = key;
        this.hash = key.hashCode();
        this.constant = text instanceof String plain ? plain : null;
        this.prepared = text instanceof PreparedText toFormat ? toFormat : null;
        this.step = step;
        this.broken = prepared != null && prepared.hasBrokenSyntax();
        this.qualified = MessageIds.qualified(key);
        this.unknown = unknown && qualified == null;
    }

    public @Nullable String constant() {
        return constant;
    }

    /** Whether the key is a bare code with no text, not even in the source language. */
    public boolean isUnknown() {
        return unknown;
    }

    /** The key read as {@code category::id}, or null. */
    public MessageIds.@Nullable Qualified qualified() {
        return qualified;
    }
}
