package dev.i18nboot.spring.internal.operations;

import dev.i18nboot.catalog.CatalogListener;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;

/** Counts misses in bounded memory. When the table is full, the rarer half goes, so the frequent ones stay. */
final class FrequentMisses implements CatalogListener {

    private static final int CAPACITY = 1000;
    private static final int MAX_LENGTH = 200;

    private record Miss(String category, String id, String language) {}

    private final Map<Miss, LongAdder> counts = new ConcurrentHashMap<>();
    private final AtomicBoolean thinning = new AtomicBoolean();

    @Override
    public void missed(String category, String id, Locale locale) {
        Miss miss = new Miss(cut(category), cut(id), cut(locale.getLanguage()));
        LongAdder count = counts.get(miss);
        if (count == null && counts.size() >= CAPACITY && thinning.compareAndSet(false, true)) {
            ranked().skip(CAPACITY / 2).forEach(rare -> counts.remove(rare.getKey()));
            thinning.set(false);
        }
        if (count != null || counts.size() < CAPACITY) {
            (count != null ? count : counts.computeIfAbsent(miss, key -> new LongAdder())).increment();
        }
    }

    private static String cut(String text) {
        return text.length() > MAX_LENGTH ? text.substring(0, MAX_LENGTH) : text;
    }

    private Stream<Map.Entry<Miss, Long>> ranked() {
        return counts.entrySet().stream()
                .map(miss -> Map.entry(miss.getKey(), miss.getValue().sum()))
                .sorted(Map.Entry.<Miss, Long>comparingByValue().reversed());
    }

    List<Map<String, Object>> top(int limit) {
        return ranked().limit(limit)
                .map(miss -> I18nEndpoint.map(
                        "category",
                        miss.getKey().category,
                        "id",
                        miss.getKey().id,
                        "language",
                        miss.getKey().language,
                        "count",
                        miss.getValue()))
                .toList();
    }
}
