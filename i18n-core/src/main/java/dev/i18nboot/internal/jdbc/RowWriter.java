package dev.i18nboot.internal.jdbc;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Writes texts of one category and language. It reads only the rows of their ids, and compares those itself: SQL's collation may ignore case or accents. */
record RowWriter(Transaction transaction, String category, Language language) {
    /** Past this many ids, reading the category is cheaper than naming them. */
    private static final int MOST_NAMED = 500;

    void write(Map<String, String> texts, Set<String> removed) throws SQLException {
        Set<String> ids = new HashSet<>(texts.keySet());
        ids.addAll(removed);
        if (ids.isEmpty()) {
            return;
        }
        Map<String, List<Long>> known = numbers(ids);
        List<List<String>> added = texts.keySet().stream()
                .filter(id -> !known.containsKey(id))
                .map(id -> List.of(category, id))
                .toList();
        transaction.update("INSERT INTO source_message (category, message) VALUES (?, ?)", added);
        Map<String, List<Long>> numbers = added.isEmpty() ? known : numbers(ids);
        Map<Long, List<String>> spellings =
                spellings(numbers.values().stream().flatMap(List::stream).toList());
        translate(texts, numbers, spellings);
        remove(
                removed.stream()
                        .flatMap(id -> numbers.getOrDefault(id, List.of()).stream())
                        .toList(),
                spellings);
    }

    private void translate(
            Map<String, String> texts, Map<String, List<Long>> numbers, Map<Long, List<String>> spellings)
            throws SQLException {
        List<List<?>> updates = new ArrayList<>();
        List<List<?>> inserts = new ArrayList<>();
        texts.forEach((id, text) -> requireNonNull(numbers.get(id), "the database changed an id as it stored it")
                .forEach(number -> {
                    spellings.getOrDefault(number, List.of()).forEach(tag -> updates.add(List.of(text, number, tag)));
                    if (!spellings.containsKey(number) && !text.isEmpty()) {
                        inserts.add(List.of(number, language.spelling(), text));
                    }
                }));
        transaction.update("UPDATE message SET translation = ? WHERE id = ? AND language = ?", updates);
        transaction.update("INSERT INTO message (id, language, translation) VALUES (?, ?, ?)", inserts);
    }

    private void remove(List<Long> gone, Map<Long, List<String>> spellings) throws SQLException {
        transaction.update(
                "DELETE FROM message WHERE id = ? AND language = ?",
                gone.stream()
                        .flatMap(number -> spellings.getOrDefault(number, List.of()).stream()
                                .map(tag -> List.<Object>of(number, tag)))
                        .toList());
        transaction.update(
                "DELETE FROM source_message WHERE id = ? AND NOT EXISTS(SELECT 1 FROM message m WHERE m.id = ?)",
                gone.stream().map(number -> List.of(number, number)).toList());
    }

    /** The row numbers by id. Another program may have stored an id twice. */
    private Map<String, List<Long>> numbers(Set<String> ids) throws SQLException {
        // Other databases may keep the ids in a type that cannot be compared.
        boolean byName = ids.size() <= MOST_NAMED && transaction.dialect() != Dialect.OTHER;
        Map<String, List<Long>> numbers = new HashMap<>();
        transaction.query(
                "SELECT id, category, message FROM source_message WHERE category IN (?, ?)"
                        + (byName ? " AND message IN " + places(ids) : ""),
                row -> {
                    if (ids.contains(row.getString(3))
                            && CategoryNames.normalize(row.getString(2)).equals(CategoryNames.normalize(category))) {
                        numbers.computeIfAbsent(row.getString(3), id -> new ArrayList<>())
                                .add(row.getLong(1));
                    }
                },
                Stream.concat(Stream.of(category, withOtherSlash()), byName ? ids.stream() : Stream.empty())
                        .toArray());
        return numbers;
    }

    /** How the rows of these numbers spell the language. That stays, since other programs look for it. */
    private Map<Long, List<String>> spellings(List<Long> numbers) throws SQLException {
        Map<Long, List<String>> spellings = new HashMap<>();
        Map<String, Boolean> isTheLanguage = new HashMap<>();
        for (int from = 0; from < numbers.size(); from += MOST_NAMED) {
            List<Long> some = numbers.subList(from, Math.min(numbers.size(), from + MOST_NAMED));
            transaction.query(
                    "SELECT id, language FROM message WHERE id IN " + places(some),
                    row -> {
                        if (isTheLanguage.computeIfAbsent(
                                requireNonNullElse(row.getString(2), ""),
                                tag -> language.equals(Language.parse(tag)))) {
                            spellings
                                    .computeIfAbsent(row.getLong(1), number -> new ArrayList<>())
                                    .add(row.getString(2));
                        }
                    },
                    some.toArray());
        }
        return spellings;
    }

    private static String places(Collection<?> values) {
        return "(" + String.join(", ", Collections.nCopies(values.size(), "?")) + ")";
    }

    private String withOtherSlash() {
        return category.contains("/") ? category.replace('/', '\\') : CategoryNames.normalize(category);
    }
}
