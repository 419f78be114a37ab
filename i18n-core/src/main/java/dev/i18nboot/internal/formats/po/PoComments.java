package dev.i18nboot.internal.formats.po;

import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.Comments;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The comments above one PO entry. */
final class PoComments {

    static final String FUZZY = "fuzzy";

    /** The extra that holds the {@code #|} lines: the source that a fuzzy entry was translated from. */
    static final String PREVIOUS = "po.previous";

    private static final Pattern REFERENCE = Pattern.compile("(?:\u2068[^\u2069]*+\u2069)?\\S*+");

    private final List<String> notes = new ArrayList<>();
    private final List<String> developerNotes = new ArrayList<>();
    private final List<String> references = new ArrayList<>();
    private final List<String> flags = new ArrayList<>();
    private final List<String> previous = new ArrayList<>();

    /** Takes a line without its {@code #}. */
    void add(String line) {
        char kind = line.isEmpty() ? ' ' : line.charAt(0);
        String text = ".:,|".indexOf(kind) >= 0 ? line.substring(1) : line;
        text = text.startsWith(" ") ? text.substring(1) : text;
        switch (kind) {
            case '.' -> developerNotes.add(text);
            case ':' ->
                REFERENCE
                        .matcher(text)
                        .results()
                        .map(found -> found.group().replaceAll("[\u2068\u2069]", ""))
                        .filter(place -> !place.isEmpty())
                        .forEach(references::add);
            case ',' ->
                Stream.of(text.split(",", -1))
                        .map(String::strip)
                        .filter(flag -> !flag.isEmpty())
                        .forEach(flags::add);
            case '|' -> previous.add(text);
            default -> notes.add(text);
        }
    }

    boolean isFuzzy() {
        return flags.contains(FUZZY);
    }

    Entry giveTo(Entry entry) {
        entry.notes(notes).developerNotes(developerNotes).references(references).flags(flags);
        return previous.isEmpty() ? entry : entry.extra(PREVIOUS, String.join("\n", previous));
    }

    static String format(Entry entry) {
        StringBuilder out = new StringBuilder();
        Comments.write(out, "#", entry.notes());
        Comments.write(out, "#.", entry.developerNotes());
        // GNU gettext puts a file name that has spaces between isolate characters.
        Comments.write(
                out,
                "#:",
                entry.references().stream()
                        .map(place ->
                                place.contains(" ") ? place.replaceFirst("^(.*?)(:\\d+)?$", "\u2068$1\u2069$2") : place)
                        .toList());
        List<String> flags = new ArrayList<>(entry.flags());
        if (entry.status() == Entry.Status.ACTIVE) {
            flags.remove(FUZZY);
        } else if (entry.status() == Entry.Status.PENDING && !entry.isEmpty() && !flags.contains(FUZZY)) {
            flags.add(0, FUZZY);
        }
        Comments.write(out, "#,", flags.isEmpty() ? List.of() : List.of(String.join(", ", flags)));
        Comments.write(
                out,
                entry.status() == Entry.Status.OBSOLETE ? "#~|" : "#|",
                Stream.ofNullable(entry.extra(PREVIOUS)).toList());
        return out.toString();
    }
}
