package dev.i18nboot.internal.formats.shared;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.CatalogSink;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finishes a text file. */
public final class TextOutput {

    /** The header that is set if the file's lines end in CRLF. */
    public static final String CRLF = "crlf";

    /** The header that holds one level of the file's indentation. */
    public static final String INDENT = "indent";

    private static final Pattern FIRST_INDENT = Pattern.compile("\n([ \t]{1,8})[^\\s*]");

    private TextOutput() {}

    /** Notes a file's habits, so that writing it back changes no more than it must. */
    public static void noteStyle(byte[] bytes, CatalogSink sink) {
        String start = new String(bytes, 0, Math.min(bytes.length, 4096), ISO_8859_1);
        int newline = start.indexOf('\n');
        if (newline > 0 && start.charAt(newline - 1) == '\r') {
            sink.header(CRLF, "");
        }
        Matcher indent = FIRST_INDENT.matcher(start);
        if (indent.find()) {
            sink.header(INDENT, indent.group(1));
        }
    }

    public static String indent(CatalogDocument document, String usual) {
        return requireNonNullElse(document.header(INDENT), usual);
    }

    public static byte[] bytes(StringBuilder text, CatalogDocument document) {
        return (document.header(CRLF) != null ? text.toString().replace("\n", "\r\n") : text.toString())
                .getBytes(UTF_8);
    }

    /** Whether a character is better written as an escape: it is invisible, ends a line, or is half of a pair. */
    public static boolean needsEscape(int c) {
        return Character.isISOControl(c)
                || Character.getType(c) == Character.SURROGATE
                || c == 0x2028
                || c == 0x2029
                || c == 0xFEFF
                || c == 0xFFFE
                || c == 0xFFFF;
    }

    /** Text with the escapes that JSON, YAML and .properties share, and a backslash before the given characters. */
    public static String escape(String text, String special) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            int control = "\t\n\r".indexOf(c);
            if (control >= 0) {
                out.append('\\').append("tnr".charAt(control));
            } else if (needsEscape(c)) {
                out.append("\\u").append(HexFormat.of().toHexDigits((char) c));
            } else {
                out.append(c == '\\' || special.indexOf(c) >= 0 ? "\\" : "").appendCodePoint(c);
            }
        });
        return out.toString();
    }

    public static String quote(String text) {
        return '"' + escape(text, "\"") + '"';
    }
}
