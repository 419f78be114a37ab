package dev.i18nboot.cli.internal.convert;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.text.PluralRules;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Fits a catalog to another format, and says what that format cannot hold. */
final class Losses {

    private Losses() {}

    /** A null format is CSV or a database. */
    static void fit(
            CatalogDocument document,
            @Nullable FileFormat format,
            boolean holdsNotes,
            @Nullable Language language,
            Consumer<String> report) {
        boolean gettext = format != null && format.isGettext();
        Map<String, Predicate<Entry>> lost = new LinkedHashMap<>();
        lost.put("notes", entry -> !holdsNotes && !entry.allNotes().isEmpty());
        lost.put(
                "source positions",
                entry -> (format == null || !format.holdsDetails())
                        && !entry.references().isEmpty());
        lost.put("flags", entry -> format != FileFormat.PO && !entry.flags().isEmpty());
        lost.put("obsolete entries", entry -> format != FileFormat.PO && entry.status() == Entry.Status.OBSOLETE);
        lost.put(
                "fuzzy texts, which become untranslated",
                entry -> (format == null || !format.holdsDetails())
                        && entry.status() == Entry.Status.PENDING
                        && !entry.isEmpty());
        lost.put("untranslated entries", entry -> format == FileFormat.MO && entry.isEmpty());
        lost.put(
                "source texts beside the ids",
                entry -> format != null
                        && format != FileFormat.XLIFF
                        && entry.source() != null
                        && !entry.source().equals(entry.id()));
        lost.put(
                "placeholder metadata",
                entry -> format != FileFormat.ARB
                        && requireNonNullElse(entry.extra("arb.metadata"), "").contains("\"placeholders\""));
        lost.put(
                "gettext plural forms, "
                        + (language == null
                                ? "of which only the first stays (pass --language)"
                                : "which become ICU plurals on {n}"),
                entry -> !gettext && entry.pluralId() != null);
        lost.forEach((what, applies) -> {
            List<Entry> entries = document.entries().stream().filter(applies).toList();
            if (!entries.isEmpty()) {
                report.accept((format == null || FileFormat.isBuiltIn(format)
                                ? "the target cannot hold "
                                : "the target may not hold ")
                        + what + ": " + entries.size() + ", the first at "
                        + Excerpt.of(entries.get(0).id()));
            }
        });
        for (Entry entry : document.entries()) {
            if (!gettext && entry.pluralId() != null) {
                entry.texts(List.of(
                                language == null || entry.isEmpty()
                                        ? entry.text()
                                        : asIcu(
                                                Message.untranslated(entry.id())
                                                        .withPluralForms(
                                                                entry.pluralId(), entry.texts(), document.pluralRule()),
                                                language)))
                        .pluralId(null);
            }
        }
    }

    private static String asIcu(Message plural, Language language) {
        PluralRules rules = language.pluralRules(false);
        Map<String, Integer> forms = new LinkedHashMap<>();
        IntStream.rangeClosed(1, 201)
                .map(n -> n % 201)
                .filter(n -> plural.text(n) != null)
                .forEach(n -> forms.putIfAbsent(rules.select(n), (int) plural.formIndex(n)));
        forms.putIfAbsent("other", plural.text(2) == null ? 0 : (int) plural.formIndex(2));
        String name = String.join("", plural.forms()).contains("{count") ? "count" : "n";
        // An apostrophe before the closing brace would quote it.
        return forms.entrySet().stream()
                .map(form -> form.getKey() + "{"
                        + plural.forms()
                                .get(form.getValue())
                                .replace("#", "'#'")
                                .replaceFirst("(?<![#'])'$", "''") + "}")
                .collect(Collectors.joining(" ", "{" + name + ", plural, ", "}"));
    }
}
