package dev.i18nboot.internal.formats.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Walks over the lines of ASCII-compatible bytes, whichever of LF, CRLF and CR ends them. */
public final class ByteLines {

    public final byte[] bytes;

    /** The first byte of the current line that is no blank. */
    public int start;

    public int end;
    public int number;

    private int next;

    public ByteLines(byte[] bytes) {
        this.bytes = bytes;
    }

    public boolean advance() {
        if (next >= bytes.length) {
            return false;
        }
        int at = next;
        while (at < bytes.length && isBlank(bytes[at])) {
            at++;
        }
        start = at;
        while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        end = at;
        next = at + (at + 1 < bytes.length && bytes[at] == '\r' && bytes[at + 1] == '\n' ? 2 : 1);
        number++;
        return true;
    }

    public boolean isEmpty() {
        return start == end;
    }

    public boolean startsWith(String ascii) {
        if (end - start < ascii.length()) {
            return false;
        }
        for (int i = 0; i < ascii.length(); i++) {
            if (bytes[start + i] != ascii.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** Moves the line's start on, and past any blanks there. */
    public void skip(int count) {
        start += count;
        while (start < end && isBlank(bytes[start])) {
            start++;
        }
    }

    public boolean accept(String ascii) {
        boolean found = startsWith(ascii);
        skip(found ? ascii.length() : 0);
        return found;
    }

    public String excerpt() {
        return new String(bytes, start, Math.min(end - start, 40), UTF_8);
    }

    public String rest(int skipped) {
        return new String(bytes, start + skipped, end - start - skipped, UTF_8);
    }

    public static boolean isBlank(int c) {
        return c == ' ' || c == '\t' || c == '\f';
    }
}
