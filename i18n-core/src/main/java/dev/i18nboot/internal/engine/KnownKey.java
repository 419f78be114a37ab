package dev.i18nboot.internal.engine;

import dev.i18nboot.internal.message.CompiledMessage;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.text.PreparedText;
import org.jspecify.annotations.Nullable;

/** What the catalogs of one chain hold under a key. */
final class KnownKey {
    final String key;
    final int hash;

    /** The next in its cell of {@link RecentKeys}. */
    final @Nullable KnownKey next;

    /** The first translation, if it needs no formatting. */
    final @Nullable String constant;

    /** That translation if it does and is compiled, and the number of its place. */
    final @Nullable CompiledMessage compiled;

    final int place;

    /** See {@link CompiledMessage#aroundFirstCount()}. */
    final @Nullable String @Nullable [] aroundCount;

    /** Whether the key is a bare code with no text, not even in the source language. */
    final boolean unknown;

    /** Whether it is a bare code with no translation, so that the bundles come first. */
    final boolean untranslated;

    /** The key read as {@code category::id}, or null. */
    final MessageIds.@Nullable Qualified qualified;

    /** That translation if it has gettext's plural forms or a formatter of the user's. */
    final @Nullable PreparedText other;

    KnownKey(String key, @Nullable PreparedText text, int place, boolean unknown, @Nullable KnownKey next) {
        this.key = key;
        this.hash = key.hashCode();
        this.next = next;
        this.constant = text instanceof PreparedText.Constant plain ? plain.text() : null;
        this.compiled = text instanceof PreparedText.Compiled toFormat ? toFormat.message() : null;
        this.other = text instanceof PreparedText.Plural || text instanceof PreparedText.Uncompiled ? text : null;
        this.place = place;
        this.aroundCount = compiled == null ? null : compiled.aroundFirstCount();
        this.qualified = MessageIds.qualified(key);
        this.unknown = unknown && qualified == null;
        this.untranslated = text == null && qualified == null;
    }
}
