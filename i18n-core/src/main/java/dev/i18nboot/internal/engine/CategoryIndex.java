package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.language.LanguageChains;
import dev.i18nboot.internal.message.PseudoLocale;
import dev.i18nboot.internal.support.BoundedCache;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** All that serves one category. Categories without catalogs share one index for each route. */
final class CategoryIndex {

    private static final int MAX_VIEWS = 256;

    final TextPreparer idPreparer;

    private final Route route;
    private final Map<Source, List<Layer.OfCatalog>> catalogs;
    private final List<Layer.OfCatalog> allCatalogs;
    private final EngineSettings settings;
    private final BoundedCache<Locale, View> views = new BoundedCache<>(MAX_VIEWS);
    private final Map<List<List<Layer>>, RecentKeys> recentKeys = new ConcurrentHashMap<>();

    /** In front of {@link #views}. Threads may race to fill a cell: views are immutable. */
    private final @Nullable View[] latest = new View[64];

    CategoryIndex(Route route, Map<Source, List<Layer.OfCatalog>> catalogs, TextPreparer icu, EngineSettings settings) {
        this.route = route;
        this.catalogs = catalogs;
        this.allCatalogs = catalogs.values().stream().flatMap(List::stream).toList();
        this.idPreparer = requireNonNullElse(route.idPreparer(), icu);
        this.settings = settings;
    }

    @SuppressWarnings("ReferenceEquality") // a shortcut before equals
    View view(Locale locale) {
        int cell = locale.hashCode() & (latest.length - 1);
        View view = latest[cell];
        if (view == null || (view.locale != locale && !view.locale.equals(locale))) {
            view = views.get(locale, this::createView);
            latest[cell] = view;
        }
        return view;
    }

    /** Locales that read the same catalogs share one table. Null if a reader of the user's is among the layers. */
    @Nullable
    RecentKeys recentKeys(List<View.Step> requested, List<View.Step> fallback) {
        if (route.layers().stream().anyMatch(source -> source.store() == null)
                || requested.stream().anyMatch(step -> step.layer() instanceof PseudoLayer)) {
            return null;
        }
        List<List<Layer>> layers = Stream.of(requested, fallback)
                .map(steps -> steps.stream().map(View.Step::layer).toList())
                .toList();
        return recentKeys.computeIfAbsent(
                layers,
                key -> new RecentKeys(allCatalogs.stream()
                        .mapToInt(layer -> layer.catalog.size())
                        .max()
                        .orElse(0)));
    }

    Stream<String> keys() {
        return allCatalogs.stream()
                .flatMap(layer -> IntStream.range(0, layer.catalog.size()).mapToObj(layer.catalog::key));
    }

    boolean isKnown() {
        return !allCatalogs.isEmpty()
                || route.leading().stream()
                        .anyMatch(source -> !source.definition.getPattern().equals("*"));
    }

    boolean lists(String key) {
        for (Layer.OfCatalog layer : allCatalogs) {
            if (layer.catalog.indexOf(key) >= 0) {
                return true;
            }
        }
        return false;
    }

    private View createView(Locale locale) {
        Locale sourceLocale = route.sourceLanguage(settings.sourceLanguage());
        Language source = Language.of(sourceLocale);
        PseudoLocale pseudo = settings.pseudoLocales() ? PseudoLocale.of(Language.of(locale)) : null;
        if (pseudo != null) {
            List<View.Step> disguised = createView(sourceLocale)
                    .steps()
                    .map(step -> new View.Step(new PseudoLayer(step.layer(), idPreparer, pseudo), step.formats(), true))
                    .toList();
            LocaleFormats formats = settings.formats().formats(sourceLocale);
            return new View(
                    locale, this, disguised, List.of(), formats, formats, null, id -> idPreparer.disguise(id, pseudo));
        }
        // Locale.ROOT asks for no language in particular.
        Locale effective = locale.getLanguage().isEmpty() ? sourceLocale : locale;
        Language requested = Language.of(effective);
        Set<Language> available =
                allCatalogs.stream().map(layer -> layer.language).collect(Collectors.toSet());
        List<Language> requestedChain = LanguageChains.serving(requested, available, source);
        Set<Language> sourceChain = sourceChain(source, available);

        Function<Language, LocaleFormats> formats = language -> settings.formats()
                .formats(
                        language.isSameLanguage(requested)
                                ? effective
                                : language.isSameLanguage(source) ? sourceLocale : language.toLocale());
        Function<Language, Stream<View.Step>> steps = language -> layers(language)
                .map(layer -> new View.Step(layer, formats.apply(language), sourceChain.contains(language)));
        boolean reportsMisses = !requested.isSameLanguage(source) || route.forcesTranslation();
        return new View(
                locale,
                this,
                requestedChain.stream().flatMap(steps).toList(),
                sourceChain.stream()
                        .filter(language -> !requestedChain.contains(language))
                        .flatMap(steps)
                        .toList(),
                formats.apply(requested),
                formats.apply(source),
                reportsMisses ? settings.missingHandler() : null,
                UnaryOperator.identity());
    }

    /** A lower layer may have a source language of its own, whose texts still beat a bare id. */
    private Set<Language> sourceChain(Language source, Set<Language> available) {
        Set<Language> chain = new LinkedHashSet<>(LanguageChains.serving(source, available, source));
        for (Source layer : route.layers()) {
            Locale declared = layer.definition.getSourceLanguage();
            if (declared != null && layer.tier != Tier.APPLICATION) {
                chain.addAll(LanguageChains.serving(Language.of(declared), available, Language.of(declared)));
            }
        }
        return chain;
    }

    private Stream<? extends Layer> layers(Language language) {
        return route.layers().stream()
                .flatMap(source -> source.store() == null
                        ? Stream.of(new Layer.OfReader(source.definition.getReader(), language, source.preparer))
                        : catalogs.getOrDefault(source, List.of()).stream()
                                .filter(layer -> layer.language.equals(language)));
    }
}
