package dev.i18nboot.cli.internal.migrate;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Sorts the entries of some bundles into one catalog for each language, in their order and with their comments.
 *
 * @param ofBase the language whose catalog gets the base files' texts, below those of its own files
 */
public record Move(Bundles bundles, Language ofBase, Rewriter rewriter) {
    /** A text that Spring never shows, since an earlier base name has its key. */
    public record Hidden(Bundles.File file, Entry entry, Bundles.File by) {}

    /** Refuses to guess the base files' language, or to copy garbled texts. */
    public static void requireSound(Bundles bundles, Language source, String setting) {
        for (Bundles.File file : bundles.files()) {
            if (file.content().misreadLine() > 0 && file.content().strays().isEmpty()) {
                throw new CatalogException(
                        file.location(),
                        file.content().misreadLine(),
                        "this text is not in the encoding that Spring reads it in, and would be moved garbled",
                        "Save the file in that encoding, or name its own with --set spring.messages.encoding=...",
                        null);
            }
        }
        Bundles.Base base = bundles.base();
        if (base.doubt() != null) {
            throw new CatalogException(
                    bundles.files().stream()
                            .filter(file ->
                                    file.isBase() && !file.content().entries().isEmpty())
                            .map(Bundles.File::location)
                            .findFirst()
                            .orElse("The base file"),
                    0,
                    "it may not be in the source language, " + source + ": " + base.doubt(),
                    "Say its language with " + setting
                            + (base.language() == null || source.equals(base.language())
                                    ? "LANGUAGE"
                                    : base.language()),
                    null);
        }
    }

    /** {@code en} for {@code en-US}, so that every region's visitors inherit from it. */
    public static Language withoutLikelyRegion(Language language) {
        Language plain = new Language(language.code(), language.script(), "", "");
        return language.isLikelyFormOf(plain) ? plain : language;
    }

    public Map<Language, CatalogDocument> catalogs() {
        Map<Language, CatalogDocument> catalogs = new LinkedHashMap<>();
        Stream.concat(Stream.of(ofBase), bundles.languages().stream())
                .distinct()
                .forEach(language -> catalogs.put(language, catalog(language)));
        if (requireNonNull(catalogs.get(ofBase)).entries().isEmpty()) {
            catalogs.remove(ofBase);
        }
        return catalogs;
    }

    private CatalogDocument catalog(Language language) {
        Function<String, Bundles.@Nullable File> holders = bundles.holders(bundles.localeOf(language));
        Map<String, Entry> moved = new LinkedHashMap<>();
        List<String> comments = new ArrayList<>();
        for (Bundles.File file : filesFor(language)) {
            Bundles.Content content = file.content();
            boolean keepsComments = file.isBase() || Language.of(file.locale()).equals(language);
            for (Entry entry : content.entries()) {
                // Beside the base file's, those of its twin would only repeat.
                if (keepsComments
                        && !(moved.containsKey(entry.key())
                                && moved.get(entry.key()).notes().equals(entry.notes()))) {
                    comments.addAll(entry.notes());
                }
                Bundles.File holder = holders.apply(entry.key());
                if (moved.containsKey(entry.key())) {
                    Entry first = moved.get(entry.key());
                    first.notes(Stream.concat(first.notes().stream(), comments.stream())
                            .toList());
                } else if (holder == null || belongsIn(language, holder) || entry.equals(content.behindMark())) {
                    String text = holder == null || !belongsIn(language, holder)
                            ? entry.text()
                            : holder.content()
                                    .strays()
                                    .getOrDefault(
                                            entry.key(),
                                            requireNonNull(holder.content()
                                                            .served()
                                                            .get(entry.key()))
                                                    .text());
                    moved.put(
                            entry.key(),
                            Entry.ofKey(entry.key(), rewriter.rewrite(entry.key(), text), entry.line())
                                    .notes(comments));
                } else {
                    continue;
                }
                comments.clear();
            }
            if (keepsComments && !content.entries().isEmpty()) {
                comments.addAll(content.lastComments());
            }
        }
        CatalogDocument document = new CatalogDocument();
        moved.values().forEach(document::add);
        if (!comments.isEmpty()) {
            document.header(CatalogDocument.LAST_COMMENTS, String.join("\n", comments));
        }
        return document;
    }

    /** Base name by base name, and the base file before the language's own. */
    private List<Bundles.File> filesFor(Language language) {
        List<Bundles.File> chain = bundles.chain(bundles.localeOf(language));
        List<String> basenames =
                chain.stream().map(Bundles.File::basename).distinct().toList();
        return chain.stream()
                .filter(file -> belongsIn(language, file))
                .sorted(Comparator.comparing((Bundles.File file) -> basenames.indexOf(file.basename()))
                        .thenComparing(file -> !file.isBase()))
                .toList();
    }

    /** Also a file that Spring falls back to and a catalog would not, as {@code zh} is for {@code zh_TW}. */
    private boolean belongsIn(Language language, Bundles.File file) {
        Language own = Language.of(file.locale());
        return file.isBase()
                ? language.equals(ofBase)
                : own.equals(language) || !language.withParents().contains(own);
    }

    public List<Hidden> hidden() {
        List<Hidden> hidden = new ArrayList<>();
        for (Bundles.File file : bundles.files()) {
            Function<String, Bundles.@Nullable File> holders = bundles.holders(file.locale());
            file.content().served().forEach((key, entry) -> {
                Bundles.File holder = requireNonNull(holders.apply(key));
                if (!holder.basename().equals(file.basename())) {
                    hidden.add(new Hidden(file, entry, holder));
                }
            });
        }
        return hidden;
    }
}
