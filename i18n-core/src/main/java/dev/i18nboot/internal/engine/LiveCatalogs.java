package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CategorySource;
import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.CatalogListener;
import dev.i18nboot.catalog.CatalogStore;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.chain.CatalogLayer;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import dev.i18nboot.internal.support.Listeners;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The {@link Catalogs}. Public, and neither final nor privately constructed, so that Spring can proxy it by its class. */
public class LiveCatalogs implements Catalogs {
    final CurrentCatalogs current;
    private final Map<String, StoreGroup> stores;
    private final @Nullable Supplier<@Nullable String> tenant;
    private final String defaultCategory;
    private final Supplier<Locale> currentLocale;
    private final CatalogTranslator translator;

    LiveCatalogs(CurrentCatalogs current, Map<String, StoreGroup> stores, @Nullable Supplier<@Nullable String> tenant) {
        this.current = current;
        this.stores = stores;
        this.tenant = tenant;
        this.defaultCategory = current.setup.settings.defaultCategory();
        this.currentLocale = current.setup.settings.currentLocale();
        this.translator = new CatalogTranslator(this, null, null, null);
    }

    /** Loads all stores, or throws what a local one does. */
    public static Catalogs load(
            List<CategorySource> own, List<CategorySource> ofLibraries, TranslatorSettings settings) {
        CurrentCatalogs current = new CurrentCatalogs(new Setup(own, ofLibraries, settings));
        Map<String, StoreGroup> stores = new TreeMap<>();
        current.setup.sources.stream()
                .filter(source -> source.store() != null)
                .collect(Collectors.groupingBy(
                        source -> requireNonNull(source.store()).name()))
                .forEach((name, sources) -> stores.put(name, new StoreGroup(name, sources, current)));
        stores.values().forEach(StoreGroup::start);
        return new LiveCatalogs(current, stores, settings.currentTenant());
    }

    /** A null category is the default one, and a null locale the current one. */
    LocalizedCategory localized(@Nullable String category, @Nullable Locale locale) {
        return index(category).in(locale != null ? locale : currentLocale.get());
    }

    boolean hasTenants() {
        return tenant != null;
    }

    private CategoryIndex index(@Nullable String category) {
        CatalogSnapshot snapshot = current.snapshot();
        CategoryIndex shared = category == null || category.equals(defaultCategory)
                ? snapshot.defaultCategory
                : snapshot.category(category);
        return tenant == null ? shared : shared.of(tenant.get());
    }

    /** By category, all of one moment. */
    private Map<String, CategoryIndex> indexes() {
        String name = tenant == null ? null : tenant.get();
        Map<String, CategoryIndex> indexes = new TreeMap<>();
        current.snapshot().withCatalogs.forEach((category, index) -> indexes.put(category, index.of(name)));
        indexes.values().removeIf(index -> index.layers.isEmpty());
        return indexes;
    }

    @Override
    public TranslatorInterface translator() {
        return translator;
    }

    @Override
    public List<String> categories() {
        return List.copyOf(indexes().keySet());
    }

    @Override
    public List<Locale> languages() {
        return indexes().values().stream()
                .flatMap(index -> index.layers.stream())
                .filter(layer -> !layer.catalog().isFromLibrary())
                .map(CatalogLayer::language)
                .distinct()
                .sorted(Comparator.comparing(Language::tag))
                .map(Language::toExactLocale)
                .toList();
    }

    @Override
    public List<Catalog> list(String category) {
        return index(requireNonNull(category, "category")).catalogs().toList();
    }

    @Override
    public Map<String, String> texts(String category, Locale locale) {
        return reports(category, locale).texts();
    }

    @Override
    public Explanation explain(String category, String id, Locale locale) {
        return reports(category, locale).explain(requireNonNull(id, "id"), null);
    }

    @Override
    public Explanation explain(String category, String id, Locale locale, MessageReaderInterface bundles) {
        return reports(category, locale)
                .explain(requireNonNull(id, "id"), () -> bundles.getMessage(id, category, locale));
    }

    private ChainReports reports(String category, Locale locale) {
        return new ChainReports(
                current.setup,
                category,
                localized(requireNonNull(category, "category"), requireNonNull(locale, "locale")));
    }

    @Override
    public Coverage coverage(Locale locale) {
        Map<String, CategoryIndex> indexes = indexes();
        indexes.putIfAbsent(CategoryNames.normalize(defaultCategory), index(null)); // for its bundles
        return indexes.entrySet().stream()
                .map(index -> new ChainReports(
                                current.setup, index.getKey(), index.getValue().in(locale))
                        .coverage())
                .reduce(
                        new Coverage(0, 0),
                        (sum, next) -> new Coverage(sum.translated() + next.translated(), sum.total() + next.total()));
    }

    @Override
    public List<Finding> check() {
        return indexes().entrySet().stream()
                .flatMap(index ->
                        new CategoryChecks(current.setup, index.getKey(), index.getValue()).checkAll().stream())
                .toList();
    }

    @Override
    public List<Finding> check(String category, String id, Locale language, String text) {
        return new CategoryChecks(current.setup, category, index(requireNonNull(category, "category")))
                .check(Message.of(id, text), language, List.of(), "");
    }

    @Override
    public boolean reload() {
        Listeners.tellAll(stores.values(), StoreGroup::reload);
        return stores().stream().allMatch(store -> store.error() == null);
    }

    @Override
    public void poll(String store) {
        StoreGroup group = stores.get(store);
        if (group == null) {
            throw new InvalidValueException("There is no store " + Excerpt.of(store), "Use one of " + stores.keySet());
        }
        group.poll();
    }

    @Override
    public List<StoreStatus> stores() {
        return stores.values().stream().map(StoreGroup::status).toList();
    }

    @Override
    public List<SourceStatus> sources() {
        Map<String, CategoryIndex> indexes = indexes();
        return current.setup.sources.stream()
                .map(source -> {
                    CatalogStore store = source.store();
                    return new SourceStatus(
                            source.definition.getPattern(),
                            source.fromLibrary,
                            store == null ? null : store.name(),
                            requireNonNullElse(
                                    source.definition.getSourceLanguage(), current.setup.settings.sourceLanguage()),
                            indexes.entrySet().stream()
                                    .filter(index -> !Collections.disjoint(
                                            index.getValue().layers,
                                            index.getValue().held.getOrDefault(source, List.of())))
                                    .map(Map.Entry::getKey)
                                    .toList());
                })
                .toList();
    }

    @Override
    public void addListener(CatalogListener listener) {
        current.setup.listeners.add(requireNonNull(listener, "listener"));
    }

    @Override
    public Catalogs withTenant(@Nullable String tenant) {
        return new LiveCatalogs(current, stores, tenant == null ? null : () -> tenant);
    }
}
