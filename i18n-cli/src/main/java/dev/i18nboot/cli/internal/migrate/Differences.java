package dev.i18nboot.cli.internal.migrate;

import dev.i18nboot.internal.support.Excerpt;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Each way in which visitors get another text from the catalogs than from the bundles. */
public final class Differences {
    enum Kind {
        APOSTROPHE("Apostrophes differ. Mostly Spring lost them, or showed them twice"),
        BROKEN("Spring throws on these texts. A catalog passes over a broken one, or shows it as it is"),
        NO_TEXT("Spring has no text for these. The catalogs fall back to the source language, or show the key"),
        FORMATS(
                "ICU writes these numbers and dates in another way than the JDK. An untranslated text gets the source language's formats"),
        REGIONS(
                "ICU writes these numbers and dates in another way in regions without a bundle of their own. Each line has one example"),
        BUILD("If your build fills these in, have it filter the new files too"),
        ENCODING(
                "Spring garbles these texts, which are not in the encoding of their file. They are moved as Latin-1 reads them"),
        OTHER("These texts change"),
        PATTERN(
                "Some code fetches computed keys without arguments. It gets these patterns no longer as they are written. If it fills them in itself, or a script does, move with --set 'i18n.translations.*.formatter=spring'"),
        LANGUAGES("Locales without a bundle of their own get another language's texts"),
        CONSTRAINT(
                "A constraint's message in a catalog evaluates no ${expression}, and as a lone {key} includes no other message. Reword these"),
        VALUE(
                "In a constraint's message, a name shows 12.0 as 12, and a date, month or weekday in the visitor's language, where Bean Validation called toString(). Whole numbers and texts stay the same"),
        LABEL(
                "As the last code of an error, a catalog's key such as Size counts as a label unless its text is a sentence. Rename these if they are messages, as in Size.user.name"),
        GROUPING(
                "A bare {0} shows a number without grouping or rounding and with a decimal point, a date or duration in ICU's form, and null as nothing. Where it gets a number, write {0,number}");

        final String heading;

        Kind(String heading) {
            this.heading = heading;
        }
    }

    private record Change(String key, String change) {}

    private final Map<Kind, Map<Change, Set<String>>> languages = new EnumMap<>(Kind.class);
    private final Map<String, String> examples = new HashMap<>();
    private int compared;

    void countCompared() {
        compared++;
    }

    public int compared() {
        return compared;
    }

    /** The language may be empty. */
    void add(Kind kind, String key, String language, String change) {
        // These differ in much the same way in each locale, so one example stands for all.
        String shown = kind == Kind.GROUPING || kind == Kind.REGIONS || kind == Kind.VALUE
                ? examples.computeIfAbsent(kind + key, first -> change)
                : change;
        languages
                .computeIfAbsent(kind, first -> new LinkedHashMap<>())
                .computeIfAbsent(new Change(key, shown), first -> new LinkedHashSet<>())
                .add(language);
    }

    public boolean isEmpty() {
        return languages.isEmpty();
    }

    public void print(Consumer<String> lines) {
        languages.forEach((kind, changes) -> {
            lines.accept(kind.heading + " (" + changes.size() + "):");
            changes.forEach((change, where) -> lines.accept(Excerpt.oneLine(
                    "  " + change.key + (where.contains("") ? "" : " " + where) + ": " + change.change)));
        });
    }
}
