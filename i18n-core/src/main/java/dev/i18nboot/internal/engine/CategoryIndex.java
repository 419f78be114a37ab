package dev.i18nboot.internal.engine;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.internal.chain.CatalogLayer;
import dev.i18nboot.internal.chain.CatalogStep;
import dev.i18nboot.internal.chain.TextLayer;
import dev.i18nboot.internal.support.BoundedCache;
import dev.i18nboot.internal.text.TextPreparer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that serves one category, for everyone or for one tenant. Immutable but for its caches. Each tenant has an index of its own, and every cache of texts lies below an index, so none is shared by two tenants who differ.
 */
final class CategoryIndex {
    private static final int MAX_LOCALES = 256;

    /** Room for the codes that only pass through on their way to Spring's bundles. */
    private static final int KEYS_OF_BUNDLES = 8192;

    final CategorySources sources;

    /** By source, for all tenants. */
    final Map<OpenSource, List<CatalogLayer>> held;

    /** Those that this index serves, the top layer first. */
    final List<CatalogLayer> layers;

    private final Setup setup;
    private final Set<String> tenants;
    private final Map<String, CategoryIndex> ofTenants = new ConcurrentHashMap<>();
    private final BoundedCache<Locale, LocalizedCategory> byLocale = new BoundedCache<>(MAX_LOCALES);
    private final Map<List<List<TextLayer>>, @Nullable KnownKey[]> recentKeys = new ConcurrentHashMap<>();

    /** In front of {@link #byLocale}. Threads may race to fill a cell: the values are immutable. */
    final @Nullable LocalizedCategory[] latest = new LocalizedCategory[64];

    CategoryIndex(
            Setup setup, CategorySources sources, Map<OpenSource, List<CatalogLayer>> held, @Nullable String tenant) {
        List<CatalogLayer> all = sources.all().stream()
                .flatMap(source -> held.getOrDefault(source, List.of()).stream())
                .toList();
        this.setup = setup;
        this.sources = sources;
        this.held = held;
        this.layers = Stream.concat(
                        all.stream()
                                .filter(layer -> tenant != null
                                        && tenant.equals(layer.catalog().tenant())),
                        all.stream().filter(layer -> layer.catalog().tenant() == null))
                .toList();
        this.tenants = all.stream()
                .map(layer -> layer.catalog().tenant())
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
    }

    /** A tenant without catalogs here gets the shared index, so made-up tenants take no memory. */
    CategoryIndex of(@Nullable String tenant) {
        if (tenant == null || !tenants.contains(tenant)) {
            return this;
        }
        CategoryIndex known = ofTenants.get(tenant);
        return known != null
                ? known
                : ofTenants.computeIfAbsent(tenant, name -> new CategoryIndex(setup, sources, held, name));
    }

    LocalizedCategory in(Locale locale) {
        LocalizedCategory known = latestIn(latest, locale);
        return known != null ? known : localize(locale);
    }

    @SuppressWarnings("ReferenceEquality") // a shortcut before equals
    static @Nullable LocalizedCategory latestIn(@Nullable LocalizedCategory[] latest, Locale locale) {
        LocalizedCategory known = latest[locale.hashCode() & (latest.length - 1)];
        return known != null && (known.locale == locale || known.locale.equals(locale)) ? known : null;
    }

    private LocalizedCategory localize(Locale locale) {
        LocalizedCategory localized = byLocale.get(locale, key -> new ChainBuilder(setup, this).build(key));
        latest[locale.hashCode() & (latest.length - 1)] = localized;
        return localized;
    }

    /** Locales that read the same catalogs share one table. */
    @Nullable
    KnownKey[] recentKeys(CatalogStep translations, CatalogStep sourceTexts) {
        List<List<TextLayer>> read = Stream.of(translations, sourceTexts)
                .map(step ->
                        step.places().stream().map(CatalogStep.Place::layer).toList())
                .toList();
        return recentKeys.computeIfAbsent(
                read,
                key -> RecentKeys.tableFor(layers.stream()
                        .mapToInt(layer -> layer.catalog().size())
                        .reduce(liesAboveBundles() ? KEYS_OF_BUNDLES : 0, Math::max)));
    }

    private boolean liesAboveBundles() {
        return setup.hasBundles
                && catalogs().allMatch(catalog -> catalog.category().equals(setup.settings.defaultCategory()));
    }

    Locale sourceLanguage() {
        return sources.sourceLanguage(setup.settings.sourceLanguage());
    }

    TextPreparer idPreparer() {
        return sources.idPreparer(setup.icu);
    }

    Stream<Catalog> catalogs() {
        return layers.stream().map(CatalogLayer::catalog);
    }

    /** Whether it has a catalog in some language, or a pattern other than {@code *} that names it. */
    boolean isKnown() {
        return !layers.isEmpty()
                || sources.leading().stream()
                        .anyMatch(source -> !source.definition.getPattern().equals("*"));
    }

    /** Whether some language's catalog lists the key, translated or not. */
    boolean lists(String key) {
        for (CatalogLayer layer : layers) {
            if (layer.catalog().find(key) != null) {
                return true;
            }
        }
        return false;
    }
}
