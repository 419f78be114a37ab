package dev.i18nboot.internal.engine;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.internal.chain.CatalogLayer;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.stores.WrittenTexts;
import dev.i18nboot.internal.support.BoundedCache;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/** All catalogs at one moment. A change builds a new snapshot aside, so readers never see a mix. Categories that it leaves alone keep their index, and so their caches. */
final class CatalogSnapshot {
    private static final int CACHED_CHARACTERS = 100_000;
    private static final int ENTRY_WEIGHT = 64;

    final CategoryIndex defaultCategory;

    /** Never changed. */
    final Map<String, CategoryIndex> withCatalogs;

    private final Setup setup;

    /** Categories without catalogs share one index for each set of sources. */
    private final Map<CategorySources, CategoryIndex> withoutCatalogs = new ConcurrentHashMap<>();

    private final BoundedCache<String, CategoryIndex> otherNames =
            new BoundedCache<>(CACHED_CHARACTERS, name -> name.length() + ENTRY_WEIGHT);

    CatalogSnapshot(Setup setup, Map<String, CategoryIndex> withCatalogs) {
        this.setup = setup;
        this.withCatalogs = withCatalogs;
        this.defaultCategory = category(setup.settings.defaultCategory());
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
                        CategorySources.of(name, setup.sources),
                        sources -> new CategoryIndex(setup, sources, Map.of(), null));
    }

    /** With these catalogs in place of all that a source held. This same snapshot if that changes nothing. */
    CatalogSnapshot withLoaded(OpenSource source, List<Catalog> catalogs) {
        Map<String, List<Catalog>> byCategory =
                catalogs.stream().collect(Collectors.groupingBy(Catalog::category, HashMap::new, Collectors.toList()));
        withCatalogs.keySet().forEach(category -> byCategory.putIfAbsent(category, List.of()));
        return with(source, byCategory);
    }

    /** With some messages changed in what a source holds. */
    CatalogSnapshot withWritten(OpenSource source, WrittenTexts written) {
        String category = written.changes().category();
        return with(source, Map.of(category, written.putInto(held(source, category))));
    }

    List<Catalog> held(OpenSource source, String category) {
        return category(category).held.getOrDefault(source, List.of()).stream()
                .map(CatalogLayer::catalog)
                .toList();
    }

    private CatalogSnapshot with(OpenSource source, Map<String, List<Catalog>> byCategory) {
        Map<String, CategoryIndex> indexes = new HashMap<>(withCatalogs);
        byCategory.forEach((category, catalogs) -> {
            CategoryIndex old = category(category);
            List<CatalogLayer> before = old.held.getOrDefault(source, List.of());
            List<CatalogLayer> now = old.sources.all().contains(source) ? layers(source, catalogs, before) : List.of();
            if (!now.equals(before)) {
                Map<OpenSource, List<CatalogLayer>> held = new HashMap<>(old.held);
                held.compute(source, (key, layers) -> now.isEmpty() ? null : now);
                indexes.compute(
                        category,
                        (key, index) -> held.isEmpty() ? null : new CategoryIndex(setup, old.sources, held, null));
            }
        });
        return indexes.equals(withCatalogs) ? this : new CatalogSnapshot(setup, indexes);
    }

    private static List<CatalogLayer> layers(OpenSource source, List<Catalog> catalogs, List<CatalogLayer> before) {
        Map<Catalog, CatalogLayer> known = new HashMap<>();
        before.forEach(layer -> known.put(layer.catalog(), layer));
        return catalogs.stream()
                .map(catalog -> source.fromLibrary ? catalog.asLibrary() : catalog)
                .map(catalog -> {
                    CatalogLayer layer = known.get(catalog);
                    return layer != null ? layer : new CatalogLayer(catalog, source.preparer);
                })
                .toList();
    }
}
