package dev.i18nboot.internal.formats.properties;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.ByteLines;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Limits;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code .properties} by the rules of {@link Properties}, which itself tells neither lines, order nor
 * duplicates. A line that is not UTF-8 is read as Latin-1.
 */
public final class PropertiesReader {

    /** An escape takes six bytes for one. */
    private static final int MAX_LINE = 12 * Limits.MESSAGE_BYTES + 16;

    private final CatalogInput input;
    private final ByteLines lines;
    private boolean warned;

    private PropertiesReader(CatalogInput input) {
        this.input = input;
        this.lines = new ByteLines(Encodings.utf8IfMarked(input));
    }

    public static void read(CatalogInput input, CatalogSink sink) {
        new PropertiesReader(input).readInto(sink);
    }

    private void readInto(CatalogSink sink) {
        Comments comments = new Comments();
        boolean details = sink.keepsDetails();
        while (lines.advance()) {
            comments.newLine();
            if (lines.isEmpty()) {
                continue;
            }
            if (lines.startsWith("#") || lines.startsWith("!")) {
                if (details) {
                    comments.add(decode(lines.start + 1, lines.end, false));
                }
                continue;
            }
            int number = lines.number;
            Entry entry = plainLine();
            if (entry == null) {
                entry = parse(logicalLine(), number);
            }
            sink.add(details ? entry.notes(comments.take()) : entry);
        }
        comments.finish(sink);
    }

    /** The usual {@code key=text} without escapes, decoded in place; null for any other line. */
    private @Nullable Entry plainLine() {
        byte[] bytes = lines.bytes;
        int equals = lines.start;
        while (equals < lines.end
                && bytes[equals] > ' '
                && bytes[equals] != '='
                && bytes[equals] != ':'
                && bytes[equals] != '\\') {
            equals++;
        }
        if (equals + 1 >= lines.end
                || bytes[equals] != '='
                || ByteLines.isBlank(bytes[equals + 1])
                || lines.end - lines.start > MAX_LINE) {
            return null;
        }
        String text = decode(equals + 1, lines.end, true);
        return text.indexOf('\\') >= 0
                ? null
                : new Entry(new String(bytes, lines.start, equals - lines.start, ISO_8859_1), text, lines.number);
    }

    private String logicalLine() {
        int first = lines.number;
        StringBuilder joined = null;
        while (true) {
            if (lines.end - lines.start + (joined == null ? 0 : joined.length()) > MAX_LINE) {
                throw input.tooLong(first);
            }
            int backslashes = 0;
            while (lines.end - backslashes > lines.start && lines.bytes[lines.end - backslashes - 1] == '\\') {
                backslashes++;
            }
            boolean continues = backslashes % 2 == 1;
            String text = decode(lines.start, continues ? lines.end - 1 : lines.end, true);
            if (!continues && joined == null) {
                return text;
            }
            joined = (joined == null ? new StringBuilder() : joined).append(text);
            if (!continues || !lines.advance()) {
                return joined.toString();
            }
        }
    }

    private String decode(int from, int to, boolean matters) {
        String text = new String(lines.bytes, from, to - from, UTF_8);
        if (text.indexOf(Encodings.REPLACEMENT) < 0
                || ByteBuffer.wrap(text.getBytes(UTF_8)).equals(ByteBuffer.wrap(lines.bytes, from, to - from))) {
            return text;
        }
        if (matters && !warned) {
            warned = true;
            input.warn(
                    lines.number,
                    "this line is not UTF-8. It and others like it are read as Latin-1. If their text looks wrong, save the file as UTF-8.");
        }
        String western = new String(lines.bytes, from, to - from, Encodings.WINDOWS_LATIN);
        return western.indexOf(Encodings.REPLACEMENT) < 0
                ? western
                : new String(lines.bytes, from, to - from, ISO_8859_1);
    }

    private Entry parse(String line, int number) {
        int keyEnd = 0;
        while (keyEnd < line.length() && !isSeparator(line.charAt(keyEnd)) && !ByteLines.isBlank(line.charAt(keyEnd))) {
            keyEnd += line.charAt(keyEnd) == '\\' ? 2 : 1;
        }
        keyEnd = Math.min(keyEnd, line.length());
        int value = skipBlanks(line, keyEnd);
        if (value < line.length() && isSeparator(line.charAt(value))) {
            value = skipBlanks(line, value + 1);
        }
        return Entry.ofKey(
                unescape(line.substring(0, keyEnd), number), unescape(line.substring(value), number), number);
    }

    private static boolean isSeparator(char c) {
        return c == '=' || c == ':';
    }

    private static int skipBlanks(String line, int from) {
        int at = from;
        while (at < line.length() && ByteLines.isBlank(line.charAt(at))) {
            at++;
        }
        return at;
    }

    private String unescape(String text, int number) {
        if (text.indexOf('\\') < 0) {
            return text;
        }
        StringBuilder out = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c != '\\' || i + 1 == text.length()) {
                out.append(c);
            } else if (text.charAt(++i) == 'u') {
                String digits = text.substring(i + 1, Math.min(i + 5, text.length()));
                if (digits.length() < 4 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
                    throw input.error(
                            number,
                            "\\u is followed by " + Excerpt.of(digits) + ", not by four hex digits",
                            "Complete the escape, or write a backslash as \\\\");
                }
                out.append((char) HexFormat.fromHexDigits(digits));
                i += 4;
            } else {
                int control = "tnrf".indexOf(text.charAt(i));
                out.append(control < 0 ? text.charAt(i) : "\t\n\r\f".charAt(control));
            }
        }
        return out.toString();
    }
}
