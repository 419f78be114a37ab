package dev.i18nboot.internal.formats.shared;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives a file's comments to its entries: each to the next entry, or to the one on its own line. */
public final class Comments {

    private final List<String> pending = new ArrayList<>();
    private @Nullable Consumer<String> onThisLine;

    /** Adds one line, given without its comment sign. */
    public void add(String line) {
        String note = line.startsWith(" ") ? line.substring(1) : line;
        if (onThisLine != null) {
            onThisLine.accept(note);
        } else {
            pending.add(note);
        }
    }

    public void newLine() {
        onThisLine = null;
    }

    /** Adds the comments in text that holds no string: {@code #}, {@code //} and block comments. */
    public void addFrom(String gap) {
        int at = 0;
        while (at < gap.length()) {
            if (gap.startsWith("/*", at)) {
                int close = gap.indexOf("*/", at + 2);
                int end = close < 0 ? gap.length() : close;
                gap.substring(at + 2, end)
                        .replaceFirst("^\\*+", "")
                        .strip()
                        .lines()
                        .forEach(line -> add(line.strip().replaceFirst("^\\*+", "")));
                at = end + 2;
            } else if (gap.charAt(at) == '#' || gap.startsWith("//", at)) {
                int from = at + (gap.charAt(at) == '#' ? 1 : 2);
                while (at < gap.length() && gap.charAt(at) != '\n' && gap.charAt(at) != '\r') {
                    at++;
                }
                add(gap.substring(from, at));
            } else {
                char c = gap.charAt(at++);
                onThisLine = c == '\n' || c == '\r' ? null : onThisLine;
            }
        }
    }

    /** The comments so far. Those that follow on the same line are added to the list later. */
    public List<String> take() {
        List<String> taken = new ArrayList<>(pending);
        pending.clear();
        onThisLine = taken::add;
        return taken;
    }

    public void giveTo(Entry entry) {
        entry.notes(take());
        onThisLine = note -> entry.notes(
                Stream.concat(entry.notes().stream(), Stream.of(note)).toList());
    }

    public void finish(CatalogSink sink) {
        if (!pending.isEmpty()) {
            sink.header(CatalogDocument.LAST_COMMENTS, String.join("\n", take()));
        }
    }

    public static List<String> trailing(CatalogDocument document) {
        return Stream.ofNullable(document.header(CatalogDocument.LAST_COMMENTS)).toList();
    }

    /** Writes notes as line comments. A note cannot end its comment early. */
    public static void write(StringBuilder out, String prefix, List<String> notes) {
        for (String note : notes) {
            for (String line : note.split("\\R", -1)) {
                out.append(prefix).append(line.isEmpty() ? "" : " ");
                line.codePoints().forEach(c -> out.appendCodePoint(c != '\t' && TextOutput.needsEscape(c) ? ' ' : c));
                out.append('\n');
            }
        }
    }
}
