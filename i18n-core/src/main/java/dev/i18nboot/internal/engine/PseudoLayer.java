package dev.i18nboot.internal.engine;

import dev.i18nboot.internal.catalog.PluralTexts;
import dev.i18nboot.internal.message.PseudoLocale;
import org.jspecify.annotations.Nullable;

/** A source-language layer whose texts are disguised. */
final class PseudoLayer extends Layer {

    private final Layer source;
    private final TextPreparer preparer;
    private final PseudoLocale pseudo;

    PseudoLayer(Layer source, TextPreparer preparer, PseudoLocale pseudo) {
        super(source.language);
        this.source = source;
        this.preparer = preparer;
        this.pseudo = pseudo;
    }

    @Override
    @Nullable
    Object prepared(String category, String key) {
        if (source instanceof OfCatalog stored
                && stored.catalog.indexOf(key) >= 0
                && stored.catalog.text(stored.catalog.indexOf(key)) instanceof PluralTexts plural) {
            return new PreparedText.Plural(
                    plural,
                    plural.forms().stream()
                            .map(form -> preparer.prepare(preparer.disguise(form, pseudo)))
                            .toList());
        }
        String text = stored(category, key, 1);
        return text == null || text.isEmpty() ? null : preparer.prepare(text);
    }

    @Override
    @Nullable
    String stored(String category, String key, long count) {
        String text = source.stored(category, key, count);
        return text == null || text.isEmpty() ? text : preparer.disguise(text, pseudo);
    }
}
