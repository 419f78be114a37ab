package dev.i18nboot.internal.engine;

import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.support.BoundedCache;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** All catalogs at one moment. A change builds a new snapshot aside, so readers never see a mix. */
final class Snapshot {

    private static final int CACHED_CHARACTERS = 100_000;
    private static final int ENTRY_WEIGHT = 64;

    /** What one source holds, by category. */
    record Holdings(Map<String, List<Layer.OfCatalog>> byCategory) {}

    final Map<Source, Holdings> holdings;
    final CategoryIndex defaultCategory;

    private final List<Source> sources;
    private final TextPreparer icu;
    private final EngineSettings settings;
    private final Map<String, CategoryIndex> withCatalogs = new HashMap<>();
    private final Map<Route, CategoryIndex> withoutCatalogs = new ConcurrentHashMap<>();
    private final BoundedCache<String, CategoryIndex> otherNames =
            new BoundedCache<>(CACHED_CHARACTERS, name -> name.length() + ENTRY_WEIGHT);

    Snapshot(List<Source> sources, Map<Source, Holdings> holdings, TextPreparer icu, EngineSettings settings) {
        this.sources = sources;
        this.holdings = holdings;
        this.icu = icu;
        this.settings = settings;
        Map<String, Map<Source, List<Layer.OfCatalog>>> byCategory = new HashMap<>();
        holdings.forEach((source, held) -> held.byCategory()
                .forEach((category, layers) -> byCategory
                        .computeIfAbsent(category, key -> new LinkedHashMap<>())
                        .put(source, layers)));
        byCategory.forEach((category, catalogs) ->
                withCatalogs.put(category, new CategoryIndex(Route.of(category, sources), catalogs, icu, settings)));
        this.defaultCategory = category(settings.defaultCategory());
    }

    CategoryIndex category(String name) {
        CategoryIndex index = withCatalogs.get(name);
        if (index == null) {
            index = otherNames.get(name);
        }
        return index != null ? index : otherNames.put(name, resolve(name));
    }

    private CategoryIndex resolve(String name) {
        CategoryIndex index = withCatalogs.get(CategoryNames.normalize(name));
        return index != null
                ? index
                : withoutCatalogs.computeIfAbsent(
                        Route.of(name, sources), route -> new CategoryIndex(route, Map.of(), icu, settings));
    }
}
