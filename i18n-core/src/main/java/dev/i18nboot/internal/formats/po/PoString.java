package dev.i18nboot.internal.formats.po;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.formats.shared.ByteLines;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.formats.shared.TextBuffer;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Limits;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;

/** Reads the quoted strings of one PO field, with C's escapes, and joins them. */
public final class PoString {

    private static final String ESCAPES = "abfnrtv\\\"'?";
    private static final String ESCAPED = "\007\b\f\n\r\t\013\\\"'?";

    private final CatalogInput input;
    private final Charset charset;
    private final TextBuffer text;

    /** Numeric escapes are bytes in the file's own charset, and several may make one character. */
    private final ByteArrayOutputStream escapedBytes = new ByteArrayOutputStream();

    PoString(CatalogInput input, Charset charset) {
        this.input = input;
        this.charset = charset;
        this.text = new TextBuffer(input);
    }

    /** Reads the string that starts at the line's start, and moves that start past it. */
    void read(ByteLines line) {
        byte[] bytes = line.bytes;
        int at = line.start + 1;
        while (at < line.end && bytes[at] != '"') {
            int from = at;
            while (at < line.end && bytes[at] != '"' && bytes[at] != '\\') {
                at++;
            }
            if (at > from) {
                flushEscapedBytes(line.number);
                text.add(bytes, from, at, line.number);
            } else {
                at = at + 1 < line.end ? escape(line, at + 1) : line.end;
            }
        }
        if (at >= line.end) {
            throw input.error(
                    line.number,
                    "a string is not closed",
                    "End it with \" on the same line, and write a quote inside it as \\\"");
        }
        line.skip(at + 1 - line.start);
    }

    private int escape(ByteLines line, int from) {
        int simple = ESCAPES.indexOf(line.bytes[from]);
        if (simple >= 0) {
            flushEscapedBytes(line.number);
            text.add(ESCAPED.charAt(simple), line.number);
            return from + 1;
        }
        boolean hex = line.bytes[from] == 'x';
        int start = hex ? from + 1 : from;
        int end = TextBuffer.endOfDigits(line.bytes, start, Math.min(line.end, start + (hex ? 2 : 3)), hex ? 16 : 8);
        if (end == start) {
            throw input.error(
                    line.number,
                    "the escape " + Excerpt.of(new String(line.bytes, from - 1, 2, UTF_8)) + " is unknown",
                    "Write a backslash as \\\\");
        }
        escapedBytes.write(Integer.parseInt(new String(line.bytes, start, end - start, UTF_8), hex ? 16 : 8));
        if (escapedBytes.size() > Limits.MESSAGE_BYTES) {
            throw input.tooLong(line.number);
        }
        return end;
    }

    private void flushEscapedBytes(int line) {
        if (escapedBytes.size() > 0) {
            byte[] utf8 = Encodings.decode(input, escapedBytes.toByteArray(), 0, escapedBytes.size(), charset, line)
                    .getBytes(UTF_8);
            escapedBytes.reset();
            text.add(utf8, 0, utf8.length, line);
        }
    }

    String take(int line) {
        flushEscapedBytes(line);
        return text.take(line);
    }

    public static String quote(String text) {
        StringBuilder out = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int simple = c == '\'' || c == '?' ? -1 : ESCAPED.indexOf(c);
            if (simple >= 0) {
                out.append('\\').append(ESCAPES.charAt(simple));
            } else if (c < ' ') {
                out.append("\\0").append(c >> 3).append(c & 7);
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }
}
