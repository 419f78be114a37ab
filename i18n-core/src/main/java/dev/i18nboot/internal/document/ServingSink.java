package dev.i18nboot.internal.document;

import dev.i18nboot.catalog.Catalog;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Keeps of each entry only what serving it needs. */
public final class ServingSink implements CatalogSink {
    private final Function<Entry, Catalog.@Nullable Builder> builders;

    /** Its header may follow a file's first plural, so the forms ask for the rule when they are used. */
    private final LateRule rule = new LateRule();

    private static final class LateRule implements LongUnaryOperator {
        volatile LongUnaryOperator rule = CatalogDocument.ONE_AND_OTHERS;

        @Override
        public long applyAsLong(long count) {
            return rule.applyAsLong(count);
        }
    }

    /** The function gives the builder of an entry's catalog, or null to leave the entry out. It may change the entry. */
    public ServingSink(Function<Entry, Catalog.@Nullable Builder> builders) {
        this.builders = builders;
    }

    @Override
    public void add(Entry entry) {
        Catalog.Builder builder = builders.apply(entry);
        if (builder != null && entry.status() != Entry.Status.OBSOLETE) {
            builder.add(entry.toMessage(rule));
        }
    }

    @Override
    public void pluralRule(LongUnaryOperator rule) {
        this.rule.rule = rule;
    }
}
