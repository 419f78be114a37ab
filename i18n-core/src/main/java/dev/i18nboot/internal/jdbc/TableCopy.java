package dev.i18nboot.internal.jdbc;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.OnceLog;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of the two tables as they were last read, part by part, and the catalogs made of them. For one thread at a time. */
final class TableCopy {
    /** A category, and a language as the rows spell it. */
    private record Key(String category, String language) {}

    /** A message's id, which its translations share, and its row's number. */
    private record Id(String id, String number) {}

    /** Numbers in their order, without having to be numbers. */
    private static final Comparator<Id> BY_NUMBER =
            Comparator.<Id>comparingInt(id -> id.number.length()).thenComparing(Id::number);

    private record Texts(List<Id> ids, List<String> texts) {}

    private record Built(Id first, String spelling, Catalog catalog) {}

    private final MessageRows rows;
    private final OnceLog log = new OnceLog(100);
    private final Map<Integer, Map<Key, Texts>> parts = new HashMap<>();
    private final Map<Key, Built> built = new HashMap<>();
    private final Set<Key> outdated = new HashSet<>();

    TableCopy(MessageRows rows) {
        this.rows = rows;
    }

    /** Null is all parts. */
    void read(TablesAtAMoment tables, @Nullable Set<Integer> changed) throws SQLException {
        Map<Integer, Map<Key, Texts>> read = new HashMap<>();
        Id[] last = {new Id("", "")};
        tables.read(changed, row -> {
            Id id = new Id(row.id(), row.number());
            last[0] = last[0].equals(id) ? last[0] : id;
            if (row.language() != null) {
                Texts texts = read.computeIfAbsent(row.part(), part -> new HashMap<>())
                        .computeIfAbsent(
                                new Key(row.category(), row.language()),
                                key -> new Texts(new ArrayList<>(1), new ArrayList<>(1)));
                texts.ids.add(last[0]);
                texts.texts.add(row.text());
            }
        });
        Set<Integer> replaced = new HashSet<>(changed != null ? changed : parts.keySet());
        replaced.addAll(read.keySet());
        replaced.forEach(part -> replace(part, read.getOrDefault(part, Map.of())));
    }

    /** What is equal keeps its old strings, which the catalogs share. */
    private void replace(int part, Map<Key, Texts> now) {
        Map<Key, Texts> kept = parts.computeIfAbsent(part, absent -> new HashMap<>());
        kept.keySet().stream().filter(key -> !now.containsKey(key)).forEach(outdated::add);
        kept.keySet().retainAll(now.keySet());
        now.forEach((key, texts) -> {
            if (!texts.equals(kept.get(key))) {
                kept.put(key, texts);
                outdated.add(key);
            }
        });
    }

    /** Of two spellings of one language, that with the older id lies on top. */
    List<Catalog> catalogs() {
        outdated.forEach(key -> built.compute(key, (same, old) -> build(key)));
        outdated.clear();
        return built.values().stream()
                .sorted(Comparator.comparing(Built::first, BY_NUMBER).thenComparing(Built::spelling))
                .map(Built::catalog)
                .toList();
    }

    private @Nullable Built build(Key key) {
        Language language = Language.parse(key.language);
        if (language == null) {
            log.warn(
                    key.language,
                    () -> "In " + rows.name() + ", " + Excerpt.of(key.language)
                            + " is not a language, so its rows are not served. Use a tag such as pt-BR.");
            return null;
        }
        List<Map.Entry<Id, String>> all = new ArrayList<>();
        for (Map<Key, Texts> part : parts.values()) {
            Texts texts = part.get(key);
            for (int i = 0; texts != null && i < texts.ids.size(); i++) {
                all.add(Map.entry(texts.ids.get(i), texts.texts.get(i)));
            }
        }
        all.sort(Map.Entry.comparingByKey(BY_NUMBER));
        Catalog.Builder builder = builder(rows, key.category, language);
        all.forEach(row -> builder.add(message(row.getKey().id, row.getValue())));
        Catalog catalog = builder.build();
        // Empty rows alone must not hide a closer language.
        return catalog.hasTexts() ? new Built(all.get(0).getKey(), key.language, catalog) : null;
    }

    /** All spellings of a language have one location, since a write changes them all. */
    static Catalog.Builder builder(MessageRows rows, String category, Language language) {
        return Catalog.builder(
                category, language.toExactLocale(), rows.name() + " (" + category + ", " + language.spelling() + ")");
    }

    static Message message(String id, String text) {
        return text.isEmpty() ? Message.untranslated(id) : Message.of(id, text);
    }
}
