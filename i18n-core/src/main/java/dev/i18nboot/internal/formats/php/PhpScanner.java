package dev.i18nboot.internal.formats.php;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.formats.shared.TextBuffer;
import dev.i18nboot.internal.support.Excerpt;

/** The few PHP tokens that a message file may hold. */
final class PhpScanner {

    private static final String ESCAPES = "nrtvef\\$\"";
    private static final String ESCAPED = "\n\r\t\013\033\f\\$\"";
    private static final int MAX_DIGITS = 18;

    final Comments comments = new Comments();

    private final CatalogInput input;
    private final byte[] bytes;
    private final boolean keepsComments;
    private final TextBuffer text;
    private int at;
    private int line = 1;

    PhpScanner(CatalogInput input, boolean keepsComments) {
        this.input = input;
        this.bytes = Encodings.utf8(input);
        this.keepsComments = keepsComments;
        this.text = new TextBuffer(input);
    }

    /** The line of the next token. */
    int line() {
        skipSpaceAndComments();
        return line;
    }

    boolean atEnd() {
        skipSpaceAndComments();
        return at == bytes.length;
    }

    /** All that comes before the next token. */
    String soFar() {
        skipSpaceAndComments();
        return new String(bytes, 0, at, UTF_8);
    }

    /** Takes a sign, or a whole word in any letter case, if it comes next. */
    boolean accept(String token) {
        skipSpaceAndComments();
        boolean found = startsWith(token)
                && !(isWordByte(token.charAt(token.length() - 1)) && isWordByte(peek(token.length())));
        at += found ? token.length() : 0;
        return found;
    }

    void expect(String token) {
        if (!accept(token)) {
            throw unexpected(token);
        }
    }

    CatalogException unexpected(String expected) {
        String found = new String(bytes, at, Math.min(40, bytes.length - at), UTF_8)
                .lines()
                .findFirst()
                .map(Excerpt::of)
                .orElse("the end of the file");
        return input.error(
                line,
                "expected " + expected + " but found " + found,
                "The file is read and never run, so let it only return an array of quoted texts");
    }

    /** Reads strings and integers joined by dots. */
    String concatenation() {
        int first = line();
        do {
            skipSpaceAndComments();
            if (peek(0) == '\'' || peek(0) == '"') {
                string(peek(0), first);
            } else {
                integer();
            }
        } while (accept("."));
        return text.take(first);
    }

    private void integer() {
        int start = peek(0) == '-' ? at + 1 : at;
        boolean hex = start + 1 < bytes.length && bytes[start] == '0' && (bytes[start + 1] | 0x20) == 'x';
        int digits = hex ? start + 2 : start;
        int radix = hex ? 16 : start < bytes.length && bytes[start] == '0' ? 8 : 10;
        int end = TextBuffer.endOfDigits(bytes, digits, digits + (hex ? 15 : MAX_DIGITS), radix);
        if (end == digits || isWordByte(peek(end - at)) || peek(end - at) == '.') {
            throw unexpected("a quoted text or an integer");
        }
        byte[] decimal =
                Long.decode(new String(bytes, at, end - at, UTF_8)).toString().getBytes(UTF_8);
        text.add(decimal, 0, decimal.length, line);
        at = end;
    }

    private void string(int quote, int first) {
        at++;
        while (peek(0) != quote) {
            if (at == bytes.length) {
                throw input.error(
                        first, "a string is not closed", "Close it, and put a backslash before a quote inside it");
            }
            if (peek(0) == '\\' && (quote == '"' ? doubleQuotedEscape(first) : singleQuotedEscape(first))) {
                continue;
            }
            if (quote == '"'
                    && ((peek(0) == '$' && (isNameStart(peek(1)) || peek(1) == '{'))
                            || (peek(0) == '{' && peek(1) == '$'))) {
                throw input.error(
                        line,
                        "a variable is used inside double quotes",
                        "The file is never run. Write \\$, or use single quotes");
            }
            // A line end inside a string is the same text whichever system saved the file.
            if (peek(0) != '\r' || peek(1) != '\n') {
                text.add(peek(0), first);
            }
            advance();
        }
        at++;
    }

    private boolean singleQuotedEscape(int first) {
        return (peek(1) == '\\' || peek(1) == '\'') && escaped(peek(1), 2, first);
    }

    private boolean doubleQuotedEscape(int first) {
        int simple = ESCAPES.indexOf(peek(1));
        if (simple >= 0) {
            return escaped(ESCAPED.charAt(simple), 2, first);
        }
        if (peek(1) == 'u' && peek(2) == '{') {
            int end = TextBuffer.endOfDigits(bytes, at + 3, at + 10, 16);
            int codePoint = end == at + 3 || peek(end - at) != '}' ? -1 : parse(at + 3, end, 16);
            if (!Character.isValidCodePoint(codePoint) || Character.getType(codePoint) == Character.SURROGATE) {
                throw input.error(
                        line,
                        "a \\u{...} escape does not hold a character's number",
                        "Correct it, or write the character itself");
            }
            byte[] utf8 = Character.toString(codePoint).getBytes(UTF_8);
            text.add(utf8, 0, utf8.length, first);
            at = end + 1;
            return true;
        }
        boolean hex = peek(1) == 'x';
        int start = at + (hex ? 2 : 1);
        int end = TextBuffer.endOfDigits(bytes, start, start + (hex ? 2 : 3), hex ? 16 : 8);
        return end > start && escaped(parse(start, end, hex ? 16 : 8), end - at, first);
    }

    private boolean escaped(int value, int length, int first) {
        text.add(value, first);
        at += length;
        return true;
    }

    private int parse(int from, int to, int radix) {
        return Integer.parseInt(new String(bytes, from, to - from, UTF_8), radix);
    }

    private void skipSpaceAndComments() {
        int from = at;
        while (at < bytes.length) {
            if (bytes[at] == ' ' || bytes[at] == '\t' || bytes[at] == '\n' || bytes[at] == '\r') {
                advance();
            } else if (bytes[at] == '#' || startsWith("//")) {
                while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r' && !startsWith("?>")) {
                    at++;
                }
            } else if (startsWith("/*")) {
                skipBlockComment();
            } else {
                break;
            }
        }
        if (keepsComments && at > from) {
            comments.addFrom(new String(bytes, from, at - from, UTF_8));
        }
    }

    private void skipBlockComment() {
        int first = line;
        at += 2;
        while (!startsWith("*/")) {
            if (at == bytes.length) {
                throw input.error(first, "a comment is not closed", "End it with */");
            }
            advance();
        }
        at += 2;
    }

    private void advance() {
        if (bytes[at] == '\n' || (bytes[at] == '\r' && peek(1) != '\n')) {
            line++;
        }
        at++;
    }

    private boolean startsWith(String token) {
        for (int i = 0; i < token.length(); i++) {
            if (peek(i) != token.charAt(i) && Character.toLowerCase(peek(i)) != token.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    private int peek(int ahead) {
        return at + ahead < bytes.length ? bytes[at + ahead] & 0xFF : -1;
    }

    private static boolean isNameStart(int c) {
        return c == '_' || c >= 0x80 || (c > 0 && Character.isLetter(c));
    }

    private static boolean isWordByte(int c) {
        return isNameStart(c) || (c >= '0' && c <= '9');
    }
}
