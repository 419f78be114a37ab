package dev.i18nboot.internal.engine;

import dev.i18nboot.CategorySource;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.catalog.CatalogStore;
import dev.i18nboot.internal.catalog.CategoryScope;
import dev.i18nboot.internal.catalog.StoredCatalog;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.support.CategoryNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Holds a translator's sources and their current catalogs. */
public final class Engine {

    /** A source, and who registered it. */
    public record Registration(CategorySource source, Tier tier) {}

    final EngineSettings settings;

    private final List<Source> sources;
    private final TextPreparer icu;
    private final String defaultCategory;
    private final ReentrantLock loading = new ReentrantLock();

    /** Stores refer to their listeners weakly. */
    private final List<Runnable> writeListeners = new ArrayList<>();

    private volatile Snapshot snapshot;

    /** Reads all catalogs, or throws {@link CatalogException}. */
    public Engine(List<Registration> registrations, EngineSettings settings) {
        Problems problems = new Problems();
        this.settings = settings;
        this.defaultCategory = settings.defaultCategory();
        this.icu = new TextPreparer(Syntax.ICU, problems);
        this.sources = registrations.stream()
                .map(registration -> new Source(registration.source(), registration.tier(), problems))
                .toList();
        this.snapshot = new Snapshot(sources, Map.of(), icu, settings);
        for (Source source : sources) {
            CatalogStore store = source.store();
            if (store != null) {
                Runnable listener = () -> load(List.of(source));
                writeListeners.add(listener);
                store.onWrite(listener);
            }
        }
        load(sources);
    }

    /** The engine behind a translator that is ours and not a view; else null. */
    public static @Nullable Engine behind(TranslatorInterface translator) {
        return translator instanceof EngineTranslator ours ? ours.engineIfUnbound() : null;
    }

    /** The locale that a translator uses when a call names none; the root locale if the translator is not ours. */
    public static Supplier<Locale> currentLocaleOf(TranslatorInterface translator) {
        return translator instanceof EngineTranslator ours ? ours::currentLocale : () -> Locale.ROOT;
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

    private void load(List<Source> changed) {
        loading.lock();
        try {
            Map<Source, Snapshot.Holdings> holdings = new LinkedHashMap<>(snapshot.holdings);
            for (Source source : changed) {
                CatalogStore store = source.store();
                if (store != null) {
                    holdings.put(source, read(source, store));
                }
            }
            snapshot = new Snapshot(sources, holdings, icu, settings);
        } finally {
            loading.unlock();
        }
    }

    private Snapshot.Holdings read(Source source, CatalogStore store) {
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
