package dev.i18nboot.internal.engine;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.chain.CatalogLayer;
import dev.i18nboot.internal.chain.CatalogStep;
import dev.i18nboot.internal.chain.TextLayer;
import dev.i18nboot.internal.check.TextRules;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the rules on the texts of one category, each beside its source text. */
record CategoryChecks(Setup setup, String category, CategoryIndex index) {
    /** Of plural forms, that for many has the most placeholders. */
    private static final int MANY = 2;

    List<Finding> checkAll() {
        List<Finding> findings = new ArrayList<>();
        index.catalogs().filter(catalog -> !catalog.isFromLibrary()).forEach(catalog -> {
            TextRules rules = rules(catalog.language());
            for (Message message : catalog.messages()) {
                String inCatalogs = sourceText(message);
                String source = inCatalogs != null ? inCatalogs : TextRules.sourceIn(message, false);
                boolean isTheSource = inCatalogs != null
                        && inCatalogs.equals(message.text())
                        && isInSourceLanguage(catalog.language());
                findings.addAll(rules.check(message, isTheSource ? null : source, catalog.location()));
            }
        });
        return findings;
    }

    /** @param replaced the catalog that the text is about to be stored in, and those of other languages beside it */
    List<Finding> check(Message message, Locale language, List<Catalog> replaced, String location) {
        String source = stored(message.key(), MANY);
        String inBundles = inBundles(message.key());
        if (source == null) {
            source = inBundles;
        }
        if (!isInSourceLanguage(language)) {
            return rules(language)
                    .check(message, source != null ? source : TextRules.sourceIn(message, true), location);
        }
        // A source text is not compared with the one that it replaces, but with the one that it overrides, or with an
        // id that is a sentence.
        if (holderOfSource(message.key()) instanceof CatalogLayer holder
                && holder.language().equals(Language.of(language))
                && replaced.contains(holder.catalog())) {
            source = firstText(
                    index.catalogs()
                            .filter(catalog -> isInSourceLanguage(catalog.language()) && !replaced.contains(catalog)),
                    message.key());
            source = source != null ? source : inBundles;
        }
        return rules(language)
                .check(message, source == null && message.id().contains(" ") ? message.id() : source, location);
    }

    /** The source text in Spring's bundles, in the category's syntax. */
    private @Nullable String inBundles(String key) {
        Entry entry = setup.bundlesOf(category).sourceTexts().get(key);
        if (entry == null || index.idPreparer().formatter() == Syntax.SPRING) {
            return entry == null ? null : entry.text();
        }
        return Bundles.argumentsOf(entry.text()).isEmpty()
                ? Bundles.plainAsIcu(entry.text(), name -> true)
                : Bundles.patternAsIcu(entry.text(), Set.of());
    }

    private @Nullable TextLayer holderOfSource(String key) {
        return index.in(index.sourceLanguage()).translations.places().stream()
                .map(CatalogStep.Place::layer)
                .filter(layer -> layer.prepared(category, key) != null)
                .findFirst()
                .orElse(null);
    }

    private boolean isInSourceLanguage(Locale language) {
        return Language.of(language).isSameLanguage(Language.of(index.sourceLanguage()));
    }

    private static @Nullable String firstText(Stream<Catalog> catalogs, String key) {
        return catalogs.flatMap(catalog -> Stream.ofNullable(catalog.find(key)))
                .flatMap(message -> Stream.ofNullable(message.text(MANY)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(null);
    }

    private @Nullable String sourceText(Message message) {
        return stored(message.key(), 1);
    }

    private @Nullable String stored(String key, long count) {
        String text = index.in(index.sourceLanguage()).translations.stored(category, key, count);
        return text == null || text.isEmpty() ? null : text;
    }

    private TextRules rules(Locale language) {
        return TextRules.of(Language.of(language))
                .withFormatter(index.idPreparer().formatter())
                .withCurrency(setup.settings.formats().currency() != null);
    }
}
