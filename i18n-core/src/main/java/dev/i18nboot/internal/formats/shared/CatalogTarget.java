package dev.i18nboot.internal.formats.shared;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.util.HexFormat;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The file that a catalog is written to, and what some formats say of it in their headers. */
public record CatalogTarget(
        String name, String category, @Nullable Language language, Language sourceLanguage) {

    public CatalogException cannotHold(Entry entry, String what) {
        return new CatalogException(
                name,
                0,
                "this format cannot hold " + what + ", which the message " + Excerpt.of(entry.key()) + " has",
                "Change the message, or use JSON",
                null);
    }

    /** Most formats have no way to write half of a surrogate pair, or some control characters. */
    public void requireCharacters(Entry entry, IntPredicate allowed) {
        Stream.concat(Stream.of(entry.id(), entry.context(), entry.pluralId(), entry.source()), entry.texts().stream())
                .filter(Objects::nonNull)
                .flatMapToInt(String::codePoints)
                .filter(c -> Character.getType(c) == Character.SURROGATE || !allowed.test(c))
                .findFirst()
                .ifPresent(c -> {
                    throw cannotHold(
                            entry,
                            "the character U+" + HexFormat.of().withUpperCase().toHexDigits((char) c));
                });
    }
}
