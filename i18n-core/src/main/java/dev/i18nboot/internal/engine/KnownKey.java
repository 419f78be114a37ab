package dev.i18nboot.internal.engine;

import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.text.PreparedText;
import org.jspecify.annotations.Nullable;

/** What the catalogs of one chain hold under a key. */
final class KnownKey {
    final String key;
    final int hash;

    /** The first translation, if it needs no formatting. */
    final @Nullable String constant;

    /** That translation if it does, and the number of its place. A broken one is left to the chain, which counts it once. */
    final @Nullable PreparedText prepared;

    final int place;

    /** Whether the key is a bare code with no text, not even in the source language. */
    final boolean unknown;

    /** The key read as {@code category::id}, or null. */
    final MessageIds.@Nullable Qualified qualified;

    KnownKey(String key, @Nullable PreparedText text, int place, boolean unknown) {
        this.key = key;
        this.hash = key.hashCode();
        this.constant = text instanceof PreparedText.Constant plain ? plain.text() : null;
        this.prepared = constant != null || text instanceof PreparedText.Broken ? null : text;
        this.place = place;
        this.qualified = MessageIds.qualified(key);
        this.unknown = unknown && qualified == null;
    }
}
