package dev.i18nboot.internal.stores;

import dev.i18nboot.catalog.Catalog;
import dev.i18nboot.internal.language.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Messages that a store has just stored. They belong to its catalogs of the same language, tenant and location. */
public record WrittenTexts(Catalog changes) {

    /** False if the category has other catalogs in this language: only the store knows where among them a new one lies. */
    public boolean haveAPlaceIn(List<Catalog> ofCategory) {
        return ofCategory.stream().anyMatch(this::isMeant)
                || ofCategory.stream().noneMatch(this::isOfTheirLanguage);
    }

    /** A catalog that is left without texts goes, so that it hides no closer language. */
    public List<Catalog> putInto(List<Catalog> ofCategory) {
        List<Catalog> catalogs = new ArrayList<>();
        for (Catalog before : ofCategory) {
            Catalog now = isMeant(before) ? before.with(changes.messages()) : before;
            if (!isMeant(before) || now.hasTexts()) {
                catalogs.add(now);
            }
        }
        if (changes.hasTexts() && ofCategory.stream().noneMatch(this::isMeant)) {
            catalogs.add(
                    haveAPlaceIn(ofCategory) ? catalogs.size() : 0, changes); // on top until a load finds its place
        }
        return catalogs;
    }

    private boolean isMeant(Catalog catalog) {
        return catalog.location().equals(changes.location()) && isOfTheirLanguage(catalog);
    }

    private boolean isOfTheirLanguage(Catalog catalog) {
        return Objects.equals(catalog.tenant(), changes.tenant())
                && Language.of(catalog.language()).equals(Language.of(changes.language()));
    }
}
