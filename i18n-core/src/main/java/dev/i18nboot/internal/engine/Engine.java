package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.CategorySource;
import dev.i18nboot.MessageFormatterInterface;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.catalog.CatalogStore;
import dev.i18nboot.internal.catalog.CategoryScope;
import dev.i18nboot.internal.catalog.StoredCatalog;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.values.FormatSettings;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds a translator's sources and their current catalogs. */
public final class Engine {

    /** A source, and who registered it. */
    public record Registration(CategorySource source, Tier tier) {}

    final EngineSettings settings;

    final List<Source> sources;

    private final List<StoreGroup> groups = new ArrayList<>();
    private final List<Observer> observers = new CopyOnWriteArrayList<>();
    private final TextPreparer icu;
    private final String defaultCategory;
    private final ReentrantLock loading = new ReentrantLock();

    /** Stores refer to their listeners weakly. */
    private final List<Runnable> writeListeners = new ArrayList<>();

    private volatile Snapshot snapshot;

    /** Reads all catalogs, or throws {@link CatalogException}. */
    public Engine(List<Registration> registrations, EngineSettings given) {
        Problems problems = new Problems(() -> tell(Observer::broken));
        this.settings = new EngineSettings(
                given.sourceLanguage(),
                given.defaultCategory(),
                given.currentLocale(),
                given.formats(),
                given.pseudoLocales(),
                (category, id, context, locale) -> {
                    tell(observer -> observer.missed(category, id, locale));
                    return given.missingHandler() == null
                            ? null
                            : given.missingHandler().onMissing(category, id, context, locale);
                });
        this.defaultCategory = settings.defaultCategory();
        this.icu = new TextPreparer(Syntax.ICU, problems);
        this.sources = registrations.stream()
                .map(registration -> new Source(registration.source(), registration.tier(), problems))
                .toList();
        this.snapshot = new Snapshot(sources, Map.of(), icu, settings);
        sources.stream()
                .filter(source -> source.store() != null)
                .collect(Collectors.groupingBy(
                        source -> requireNonNull(source.store()).kind(), TreeMap::new, Collectors.toList()))
                .forEach(this::startGroup);
    }

    private void startGroup(String kind, List<Source> members) {
        StoreGroup group = new StoreGroup(kind, members, this);
        Runnable listener = group::reload;
        groups.add(group);
        writeListeners.add(listener);
        group.start();
        members.stream()
                .map(source -> requireNonNull(source.store()))
                .distinct()
                .forEach(store -> {
                    store.onWrite(listener);
                    store.checkWritesWith(this::problemWith);
                });
    }

    private @Nullable String problemWith(String category, String key, String text) {
        Route route = Route.of(category, sources);
        MessageFormatterInterface formatter = route.leading().stream()
                .map(source -> source.definition.getFormatter())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Syntax.ICU);
        String source =
                view(category, route.sourceLanguage(settings.sourceLanguage())).stored(category, key, 2);
        return formatter instanceof Syntax syntax
                ? TextCheck.problem(
                        text, syntax, MessageIds.idOf(key), source == null || source.isEmpty() ? null : source)
                : null;
    }

    public List<StoreGroup> storeGroups() {
        return List.copyOf(groups);
    }

    public void observe(Observer observer) {
        observers.add(observer);
    }

    void tell(Consumer<Observer> news) {
        observers.forEach(news);
    }

    Snapshot snapshot() {
        return snapshot;
    }

    /** The engine behind a translator that is ours and not a view; else null. */
    public static @Nullable Engine behind(TranslatorInterface translator) {
        return translator instanceof EngineTranslator ours ? ours.engineIfUnbound() : null;
    }

    /** The locale that a translator uses when a call names none; the root locale if the translator is not ours. */
    public static Supplier<Locale> currentLocaleOf(TranslatorInterface translator) {
        return translator instanceof EngineTranslator ours ? ours::currentLocale : () -> Locale.ROOT;
    }

    public static FormatSettings formatSettingsOf(TranslatorInterface translator) {
        return translator instanceof EngineTranslator ours ? ours.formatSettings() : FormatSettings.DEFAULTS;
    }

    public TranslatorInterface translator() {
        return new EngineTranslator(this, null, null, null);
    }

    /** A null category is the default one, and a null locale the current one. */
    public Lookup lookup(@Nullable String category, @Nullable Locale locale) {
        return view(category, locale);
    }

    public String defaultCategory() {
        return defaultCategory;
    }

    /** The languages of the application's own catalogs. */
    public Set<Language> ownLanguages() {
        return snapshot.holdings.entrySet().stream()
                .filter(held -> held.getKey().tier == Tier.APPLICATION)
                .flatMap(held -> held.getValue().byCategory().values().stream().flatMap(List::stream))
                .filter(layer -> layer.own)
                .map(layer -> layer.language)
                .collect(Collectors.toCollection(() -> new TreeSet<>(Comparator.comparing(Language::tag))));
    }

    View view(@Nullable String category, @Nullable Locale locale) {
        Snapshot current = snapshot;
        return (category == null || category.equals(defaultCategory)
                        ? current.defaultCategory
                        : current.category(category))
                .view(locale != null ? locale : settings.currentLocale().get());
    }

    /** Swaps in what some sources hold now. */
    void replace(Map<Source, Snapshot.Holdings> changed) {
        loading.lock();
        try {
            Map<Source, Snapshot.Holdings> holdings = new LinkedHashMap<>(snapshot.holdings);
            holdings.putAll(changed);
            snapshot = new Snapshot(sources, holdings, icu, settings);
        } finally {
            loading.unlock();
        }
    }

    Snapshot.Holdings read(Source source) {
        CatalogStore store = requireNonNull(source.store());
        String unnamed = CategoryNames.unnamedCategory(source.definition.getPattern(), settings.defaultCategory());
        CategoryScope scope = new CategoryScope(
                category -> Route.of(category, sources).layers().contains(source), unnamed);
        return new Snapshot.Holdings(store.load(scope).stream()
                .collect(Collectors.groupingBy(
                        StoredCatalog::category,
                        Collectors.mapping(
                                stored -> new Layer.OfCatalog(stored, source.preparer), Collectors.toList()))));
    }
}
