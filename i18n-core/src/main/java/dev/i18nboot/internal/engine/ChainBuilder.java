package dev.i18nboot.internal.engine;

import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.internal.chain.CatalogLayer;
import dev.i18nboot.internal.chain.CatalogStep;
import dev.i18nboot.internal.chain.IdStep;
import dev.i18nboot.internal.chain.ListenerStep;
import dev.i18nboot.internal.chain.PseudoLayer;
import dev.i18nboot.internal.chain.ReaderLayer;
import dev.i18nboot.internal.chain.TextLayer;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.PseudoLocale;
import dev.i18nboot.internal.text.TextPreparer;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Picks the languages and layers that serve a locale in one category, and makes the chain's steps of them. */
record ChainBuilder(Setup setup, CategoryIndex index) {
    LocalizedCategory build(Locale locale) {
        Locale sourceLocale = index.sourceLanguage();
        PseudoLocale pseudo = setup.pseudo(locale);
        if (pseudo != null) {
            return disguised(locale, build(sourceLocale), pseudo);
        }
        // Locale.ROOT asks for no language in particular.
        Locale effective = locale.getLanguage().isEmpty() ? sourceLocale : locale;
        Language requested = Language.of(effective);
        Language source = Language.of(sourceLocale);
        Set<Language> requestedChain = serving(requested, source);
        Set<Language> sourceChain = sourceChain(source);
        Function<Language, LocaleFormats> formats = language -> setup.settings
                .formats()
                .formats(
                        language.isSameLanguage(requested)
                                ? effective
                                : language.isSameLanguage(source) ? sourceLocale : language.toLocale());
        BiFunction<TextLayer, Language, CatalogStep.Place> place = (layer, language) ->
                new CatalogStep.Place(layer, formats.apply(language), sourceChain.contains(language));
        boolean reportsMisses = !requested.isSameLanguage(source) || index.sources.forcesTranslation();
        return new LocalizedCategory(
                locale,
                index,
                new CatalogStep(Explanation.Step.TRANSLATION, places(List.copyOf(requestedChain), place)),
                new ListenerStep(
                        reportsMisses ? setup::reportMiss : null, index.idPreparer(), formats.apply(requested)),
                new CatalogStep(
                        Explanation.Step.SOURCE_TEXT,
                        places(
                                sourceChain.stream()
                                        .filter(language -> !requestedChain.contains(language))
                                        .toList(),
                                place)),
                new IdStep(index.idPreparer(), formats.apply(source), null));
    }

    private LocalizedCategory disguised(Locale locale, LocalizedCategory source, PseudoLocale pseudo) {
        TextPreparer preparer = index.idPreparer();
        LocaleFormats formats = setup.settings.formats().formats(source.locale);
        List<CatalogStep.Place> places = Stream.of(source.translations, source.sourceTexts)
                .flatMap(step -> step.places().stream())
                .map(place ->
                        new CatalogStep.Place(new PseudoLayer(place.layer(), preparer, pseudo), place.formats(), true))
                .toList();
        return new LocalizedCategory(
                locale,
                index,
                new CatalogStep(Explanation.Step.TRANSLATION, places),
                new ListenerStep(null, preparer, formats),
                new CatalogStep(Explanation.Step.SOURCE_TEXT, List.of()),
                new IdStep(preparer, formats, pseudo));
    }

    /**
     * A few texts in {@code pt}, of a tenant or among the overrides, must not hide the whole {@code pt-BR} below them. So the closest
     * language is found with and without those. Nor does a catalog count that has no text yet, as {@code extract} leaves it.
     */
    private Set<Language> serving(Language requested, Language source) {
        List<CatalogLayer> shared =
                index.layers.stream().filter(ChainBuilder::isShared).toList();
        List<CatalogLayer> lowest = index.sources.all().stream()
                .filter(each -> !each.fromLibrary)
                .map(each -> index.held.getOrDefault(each, List.of()).stream()
                        .filter(ChainBuilder::isShared)
                        .toList())
                .filter(layers -> !layers.isEmpty())
                .reduce((upper, lower) -> lower)
                .orElse(List.of());
        Set<Language> chain = new LinkedHashSet<>();
        Stream.of(shared, index.layers, lowest)
                .map(ChainBuilder::withTexts)
                .distinct()
                .forEach(available -> chain.addAll(requested.servedBy(available, source)));
        return chain;
    }

    private static boolean isShared(CatalogLayer layer) {
        return layer.catalog().tenant() == null;
    }

    private static Set<Language> withTexts(List<CatalogLayer> layers) {
        return layers.stream()
                .filter(layer -> layer.catalog().hasTexts())
                .map(CatalogLayer::language)
                .collect(Collectors.toSet());
    }

    /** A library may have a source language of its own, whose texts still beat a bare id. */
    private Set<Language> sourceChain(Language source) {
        Set<Language> chain = serving(source, source);
        for (OpenSource each : index.sources.all()) {
            Locale declared = each.definition.getSourceLanguage();
            if (declared != null && each.fromLibrary) {
                chain.addAll(serving(Language.of(declared), Language.of(declared)));
            }
        }
        return chain;
    }

    /** The tenant's catalogs in all these languages, then the shared layers language by language. */
    private List<CatalogStep.Place> places(
            List<Language> languages, BiFunction<TextLayer, Language, CatalogStep.Place> place) {
        return Stream.concat(
                        languages.stream()
                                .flatMap(language -> index.layers.stream()
                                        .filter(layer -> layer.catalog().tenant() != null
                                                && layer.language().equals(language))
                                        .map(layer -> place.apply(layer, language))),
                        languages.stream()
                                .flatMap(language -> shared(language).map(layer -> place.apply(layer, language))))
                .toList();
    }

    private Stream<TextLayer> shared(Language language) {
        return index.sources.all().stream()
                .flatMap(source -> source.isAskedEachTime()
                        ? Stream.of(
                                new ReaderLayer(source.definition.getReader(), language.toLocale(), source.preparer))
                        : index.held.getOrDefault(source, List.of()).stream()
                                .filter(layer ->
                                        isShared(layer) && layer.language().equals(language)));
    }
}
