package dev.i18nboot.internal.formats;

import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.support.Limits;
import java.util.function.LongUnaryOperator;

/** Holds every reader to the same limits on what a file gives. */
final class LimitedSink implements CatalogSink {

    private final CatalogInput input;
    private final CatalogSink sink;
    private long total;

    LimitedSink(CatalogInput input, CatalogSink sink) {
        this.input = input;
        this.sink = sink;
    }

    @Override
    public void add(Entry entry) {
        count(entry.key(), entry);
        for (int i = 0; i < entry.texts().size(); i++) {
            count(entry.texts().get(i), entry);
        }
        sink.add(entry);
    }

    private void count(String text, Entry entry) {
        if (Limits.isTooLong(text)) {
            throw input.tooLong(entry.line());
        }
        // A small file can say much: a long key above many short ones, or offsets that overlap.
        total += text.length();
        if (total > input.maxBytes()) {
            throw CatalogInput.tooLarge(input.name(), "its ids and texts expand to more", input.maxBytes());
        }
    }

    @Override
    public void pluralRule(LongUnaryOperator rule) {
        sink.pluralRule(rule);
    }

    @Override
    public boolean keepsDetails() {
        return sink.keepsDetails();
    }

    @Override
    public void header(String name, String value) {
        sink.header(name, value);
    }
}
