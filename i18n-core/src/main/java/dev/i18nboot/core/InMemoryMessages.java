package dev.i18nboot.core;

import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.MessageWriterInterface;
import dev.i18nboot.internal.stores.MemoryStore;

/** Messages that a program supplies itself, as tests do. */
public final class InMemoryMessages {

    private InMemoryMessages() {}

    /** An empty store. Fill it with {@link MessageWriterInterface#write}, before or after the translator is built. */
    public static MessageStoreInterface create() {
        return new MemoryStore();
    }
}
