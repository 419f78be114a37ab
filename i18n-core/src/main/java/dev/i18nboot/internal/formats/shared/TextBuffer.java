package dev.i18nboot.internal.formats.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.support.Limits;
import java.util.Arrays;

/** Collects one message as UTF-8, and refuses it as soon as it passes the limit. */
public final class TextBuffer {

    private final CatalogInput input;
    private byte[] bytes = new byte[256];
    private int size;

    public TextBuffer(CatalogInput input) {
        this.input = input;
    }

    public void add(byte[] source, int from, int to, int line) {
        reserve(to - from, line);
        System.arraycopy(source, from, bytes, size, to - from);
        size += to - from;
    }

    public void add(int oneByte, int line) {
        reserve(1, line);
        bytes[size++] = (byte) oneByte;
    }

    private void reserve(int more, int line) {
        if (more > Limits.MESSAGE_BYTES - size) {
            throw input.tooLong(line);
        }
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }

    public String take(int line) {
        String text = Encodings.decode(input, bytes, 0, size, UTF_8, line);
        size = 0;
        return text;
    }

    public static int endOfDigits(byte[] bytes, int from, int limit, int radix) {
        int at = from;
        while (at < Math.min(limit, bytes.length) && bytes[at] > 0 && Character.digit(bytes[at], radix) >= 0) {
            at++;
        }
        return at;
    }
}
