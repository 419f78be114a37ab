package dev.i18nboot.internal.document;

import java.util.function.LongUnaryOperator;

/** Takes what a reader finds, in the file's order. */
public interface CatalogSink {

    void add(Entry entry);

    void pluralRule(LongUnaryOperator rule);

    /** Whether notes, nesting and headers are wanted. Serving messages needs none of them. */
    default boolean keepsDetails() {
        return false;
    }

    /** Something about the whole file that its writer needs. */
    default void header(String name, String value) {}
}
