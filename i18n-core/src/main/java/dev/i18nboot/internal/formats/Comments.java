package dev.i18nboot.internal.formats;

import dev.i18nboot.internal.catalog.CatalogSink;
import java.util.ArrayList;
import java.util.List;

/** Collects a file's comments until the entry that they belong to comes. */
final class Comments {

    /** The header that holds the comments after the last entry. */
    static final String TRAILING = "trailing-comments";

    private final List<String> pending = new ArrayList<>();

    /** Adds one line, given without its comment sign. */
    void add(String line) {
        pending.add(line.startsWith(" ") ? line.substring(1) : line);
    }

    /** Adds the comments in text that holds no string: {@code #}, {@code //} and block comments. */
    void addFrom(String gap) {
        for (int i = 0; i < gap.length(); i++) {
            if (gap.startsWith("/*", i)) {
                int close = gap.indexOf("*/", i + 2);
                int end = close < 0 ? gap.length() : close;
                gap.substring(i + 2, end)
                        .strip()
                        .lines()
                        .forEach(line -> add(line.strip().replaceFirst("^\\*+", "")));
                i = end + 1;
            } else if (gap.charAt(i) == '#' || gap.startsWith("//", i)) {
                int from = i + (gap.charAt(i) == '#' ? 1 : 2);
                while (i < gap.length() && gap.charAt(i) != '\n' && gap.charAt(i) != '\r') {
                    i++;
                }
                add(gap.substring(from, i));
            }
        }
    }

    List<String> take() {
        List<String> taken = List.copyOf(pending);
        pending.clear();
        return taken;
    }

    void finish(CatalogSink sink) {
        if (!pending.isEmpty()) {
            sink.header(TRAILING, String.join("\n", take()));
        }
    }

    /** Writes notes as line comments. A note cannot end its comment early. */
    static void write(StringBuilder out, String prefix, List<String> notes) {
        for (String note : notes) {
            for (String line : note.split("\\R", -1)) {
                out.append(prefix)
                        .append(line.isEmpty() ? "" : " ")
                        .append(line.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\t]]", " "))
                        .append('\n');
            }
        }
    }
}
