package dev.i18nboot.internal.document;

import dev.i18nboot.catalog.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A catalog file with all its details, for reading, changing and writing it back. */
public final class CatalogDocument implements CatalogSink {

    /** gettext's plural rule for a file that declares none. */
    public static final LongUnaryOperator ONE_AND_OTHERS = count -> count == 1 ? 0 : 1;

    /** The header that holds the comments after the last entry. */
    public static final String LAST_COMMENTS = "trailing-comments";

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, String> headers = new LinkedHashMap<>();
    private LongUnaryOperator pluralRule = ONE_AND_OTHERS;

    /** The entries in the file's order. The list may be changed. */
    public List<Entry> entries() {
        return entries;
    }

    /** The entries by key. As when serving, the last of several wins, but an obsolete one never over another. */
    public Map<String, Entry> byKey() {
        Map<String, Entry> byKey = new LinkedHashMap<>();
        entries.forEach(entry -> byKey.merge(
                entry.key(), entry, (first, later) -> later.status().compareTo(first.status()) > 0 ? first : later));
        return byKey;
    }

    /** The entries that are not obsolete, as the public API has them. */
    public List<Message> messages() {
        return entries.stream()
                .filter(entry -> entry.status() != Entry.Status.OBSOLETE)
                .map(entry ->
                        entry.toMessage(pluralRule).withNotes(entry.allNotes()).withSource(entry.source()))
                .toList();
    }

    public @Nullable String header(String name) {
        return headers.get(name);
    }

    public LongUnaryOperator pluralRule() {
        return pluralRule;
    }

    @Override
    public void add(Entry entry) {
        entries.add(entry);
    }

    @Override
    public void pluralRule(LongUnaryOperator rule) {
        this.pluralRule = rule;
    }

    @Override
    public boolean keepsDetails() {
        return true;
    }

    @Override
    public void header(String name, String value) {
        headers.put(name, value);
    }
}
