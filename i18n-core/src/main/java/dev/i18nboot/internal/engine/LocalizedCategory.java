package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.chain.CatalogStep;
import dev.i18nboot.internal.chain.Chain;
import dev.i18nboot.internal.chain.IdStep;
import dev.i18nboot.internal.chain.ListenerStep;
import dev.i18nboot.internal.chain.Question;
import dev.i18nboot.internal.message.CompiledMessage;
import dev.i18nboot.internal.names.Arguments;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.text.PreparedText;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One category as one locale gets it: its chain, and a memory of what the chain's first step holds. Immutable but for its caches. */
final class LocalizedCategory {
    /** As the caller gave it. */
    final Locale locale;

    final CategoryIndex index;
    final Chain chain;
    final CatalogStep translations;
    final ListenerStep listeners;
    final CatalogStep sourceTexts;

    /** Whether no layer serves it, as in an application that has only bundles. */
    final boolean isEmpty;

    /** Null where texts are not listed, and so have to be asked for each time. */
    private final @Nullable KnownKey @Nullable [] recent;

    private final LocaleFormats[] formats;
    private volatile @Nullable Map<String, String> texts;

    LocalizedCategory(
            Locale locale,
            CategoryIndex index,
            CatalogStep translations,
            ListenerStep listeners,
            CatalogStep sourceTexts,
            IdStep id) {
        this.locale = locale;
        this.index = index;
        this.chain = new Chain(translations, listeners, sourceTexts, id);
        this.translations = translations;
        this.listeners = listeners;
        this.sourceTexts = sourceTexts;
        this.isEmpty = translations.places().isEmpty() && sourceTexts.places().isEmpty();
        this.recent =
                index.sources.areListed() && id.pseudo() == null ? index.recentKeys(translations, sourceTexts) : null;
        this.formats =
                translations.places().stream().map(CatalogStep.Place::formats).toArray(LocaleFormats[]::new);
    }

    String translate(String category, String id, @Nullable String context, Map<String, ?> parameters) {
        KnownKey known = recall(MessageIds.key(context, id));
        String text = known == null ? null : known.constant != null ? known.constant : format(known, parameters, null);
        return text != null ? text : requireNonNull(chain.find(Question.of(category, id, context, parameters, locale)));
    }

    /** What is stored under a key, at the cost of one probe. */
    @Nullable
    KnownKey recall(String key) {
        if (recent == null) {
            return null;
        }
        KnownKey known = RecentKeys.get(recent, key);
        return known != null ? known : remember(recent, key);
    }

    /** From named parameters, or else positional ones. Null if the chain has to be walked, which logs what is wrong. */
    @Nullable
    String format(KnownKey known, @Nullable Map<String, ?> named, @Nullable Object @Nullable [] positional) {
        String counted = known.aroundCount == null || named != null
                ? null
                : CompiledMessage.formatCount(known.aroundCount, requireNonNull(positional)[0], formats[known.place]);
        if (counted != null) {
            return counted;
        }
        if (known.compiled != null) {
            return known.compiled.formatIfSound(named, positional, formats[known.place]);
        }
        return known.other == null
                ? null
                : known.other.format(named != null ? named : Arguments.asParameters(positional), formats[known.place]);
    }

    private KnownKey remember(@Nullable KnownKey[] table, String key) {
        return RecentKeys.put(table, key, next -> {
            for (int i = 0; i < formats.length; i++) {
                PreparedText text = translations.places().get(i).layer().prepared("", key);
                if (text != null) {
                    return new KnownKey(key, text, i, false, next);
                }
            }
            return new KnownKey(key, null, 0, !sourceTexts.hasText("", key), next);
        });
    }

    /** Keeps what is made, unless a reader has a part in it: that may answer otherwise the next time. */
    Map<String, String> texts(Supplier<Map<String, String>> make) {
        Map<String, String> known = texts;
        if (known == null) {
            known = make.get();
            texts = index.sources.areListed() ? known : null;
        }
        return known;
    }
}
