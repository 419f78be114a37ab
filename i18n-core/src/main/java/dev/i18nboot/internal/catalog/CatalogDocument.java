package dev.i18nboot.internal.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A catalog file with all its details, for reading, changing and writing it back. */
public final class CatalogDocument implements CatalogSink {

    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, String> headers = new LinkedHashMap<>();
    private PluralRule pluralRule = PluralRule.GERMANIC;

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

    public @Nullable String header(String name) {
        return headers.get(name);
    }

    public PluralRule pluralRule() {
        return pluralRule;
    }

    @Override
    public void add(Entry entry) {
        entries.add(entry);
    }

    @Override
    public void pluralRule(PluralRule rule) {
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
