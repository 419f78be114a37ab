package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.VersionInfo;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.language.ParentLanguages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Describes an engine in maps and lists, for an operator. */
public record Inspection(Engine engine) {

    public List<Map<String, Object>> sources() {
        Snapshot snapshot = engine.snapshot();
        return engine.sources.stream()
                .map(source -> map(
                        "pattern", source.definition.getPattern(),
                        "tier", source.tier.name().toLowerCase(Locale.ROOT),
                        "store",
                                source.store() == null
                                        ? "reader"
                                        : source.store().kind(),
                        "sourceLanguage",
                                requireNonNullElse(
                                                source.definition.getSourceLanguage(), engine.settings.sourceLanguage())
                                        .toLanguageTag(),
                        "categories",
                                new TreeSet<>(snapshot.holdings
                                        .getOrDefault(source, new Snapshot.Holdings(Map.of()))
                                        .byCategory()
                                        .keySet())))
                .toList();
    }

    /** For each language, how many of the ids in the application's catalogs it has a text for. */
    public Map<String, Object> coverage(List<Language> languages) {
        Map<String, Set<String>> keys = new TreeMap<>();
        engine.snapshot()
                .holdings
                .forEach((source, held) -> held.byCategory()
                        .forEach((category, layers) -> layers.stream()
                                .filter(layer -> layer.own && source.tier == Tier.APPLICATION)
                                .forEach(layer -> IntStream.range(0, layer.catalog.size())
                                        .forEach(i -> keys.computeIfAbsent(category, name -> new HashSet<>())
                                                .add(layer.catalog.key(i))))));
        Map<String, Object> coverage = new LinkedHashMap<>();
        for (Language language : languages) {
            long translated = keys.entrySet().stream()
                    .mapToLong(category -> {
                        View view = engine.view(category.getKey(), language.toLocale());
                        boolean isSource =
                                language.isSameLanguage(Language.of(Route.of(category.getKey(), engine.sources)
                                        .sourceLanguage(engine.settings.sourceLanguage())));
                        return category.getValue().stream()
                                .filter(key -> isSource
                                        || !requireNonNullElse(view.stored(category.getKey(), key, 1), "")
                                                .isEmpty())
                                .count();
                    })
                    .sum();
            coverage.put(
                    language.tag(),
                    map(
                            "translated",
                            translated,
                            "total",
                            keys.values().stream().mapToLong(Set::size).sum()));
        }
        return coverage;
    }

    /** Each layer that one look-up tries, in order, up to the winner. It raises no event. */
    public Map<String, Object> explain(String category, String id, Locale locale) {
        List<Map<String, Object>> tried = new ArrayList<>();
        Object winner = "the id itself";
        for (View.Step step : engine.view(category, locale).steps().toList()) {
            Object text = step.layer().prepared(category, id);
            String result = text == null
                    ? "no text"
                    : text instanceof PreparedText prepared && prepared.hasBrokenSyntax() ? "broken" : "found";
            Map<String, Object> attempt = map(
                    "language",
                    step.layer().language.tag(),
                    "layer",
                    step.layer() instanceof Layer.OfCatalog stored ? stored.catalog.origin() : "a reader",
                    "result",
                    result,
                    "text",
                    requireNonNullElse(step.layer().stored(category, id, 1), ""));
            tried.add(attempt);
            if (result.equals("found")) {
                winner = attempt;
                break;
            }
        }
        return map(
                "patterns",
                Route.of(category, engine.sources).layers().stream()
                        .map(source -> source.definition.getPattern())
                        .distinct()
                        .toList(),
                "languages",
                ParentLanguages.chain(Language.of(locale)).stream()
                        .map(Language::tag)
                        .toList(),
                "tried",
                tried,
                "winner",
                winner);
    }

    public static Map<String, Object> versions() {
        return map(
                "icu",
                VersionInfo.ICU_VERSION.toString(),
                "cldr",
                LocaleData.getCLDRVersion().toString(),
                "timeZones",
                com.ibm.icu.util.TimeZone.getTZDataVersion());
    }

    /** A map that keeps its order, from names and values in turn. */
    public static Map<String, Object> map(Object... namesAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            map.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return map;
    }
}
