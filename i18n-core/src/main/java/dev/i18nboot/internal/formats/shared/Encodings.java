package dev.i18nboot.internal.formats.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.support.Excerpt;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one place that works out how a text file is encoded. Readers get UTF-8 without a byte-order mark. */
public final class Encodings {

    public static final Charset WINDOWS_LATIN = Charset.forName("windows-1252");

    public static final char REPLACEMENT = 0xFFFD;

    private static final Charset UTF_32LE = Charset.forName("UTF-32LE");
    private static final Charset UTF_32BE = Charset.forName("UTF-32BE");
    private static final int CHUNK = 8192;

    private Encodings() {}

    /** The file as valid UTF-8. */
    public static byte[] utf8(CatalogInput input) {
        return utf8(input, UTF_8);
    }

    /** The file as valid UTF-8, read in the declared encoding unless its first bytes show another. */
    public static byte[] utf8(CatalogInput input, Charset declared) {
        Charset marked = marked(input.bytes());
        if (marked == null && !declared.equals(UTF_8)) {
            warnIfUtf8(input, declared);
        }
        return withoutMark(transcode(input, marked != null ? marked : declared));
    }

    private static void warnIfUtf8(CatalogInput input, Charset declared) {
        byte[] bytes = input.bytes();
        int first = IntStream.range(0, bytes.length)
                .filter(i -> bytes[i] < 0)
                .findFirst()
                .orElse(-1);
        if (first >= 0
                && new String(bytes, first, Math.min(bytes.length - first, CHUNK), UTF_8)
                        .chars()
                        .limit(CHUNK / 4)
                        .noneMatch(c -> c == REPLACEMENT)) {
            input.warn(
                    lineAt(bytes, first),
                    "the file is read as " + declared.name()
                            + ", which it declares, but it looks like UTF-8. If its text is garbled, declare UTF-8.");
        }
    }

    /** Decodes bytes that come from escapes or a binary file, strictly. */
    public static String decode(CatalogInput input, byte[] bytes, int offset, int length, Charset charset, int line) {
        String text = new String(bytes, offset, length, charset);
        try {
            return text.indexOf(REPLACEMENT) < 0
                    ? text
                    : charset.newDecoder()
                            .decode(ByteBuffer.wrap(bytes, offset, length))
                            .toString();
        } catch (CharacterCodingException e) {
            throw input.error(
                    line,
                    "the bytes of " + Excerpt.of(text) + " are not valid " + charset.name(),
                    "Write the characters themselves, in the encoding that the file declares",
                    e);
        }
    }

    /** Like {@link #utf8}, but a file that shows no encoding comes back unchecked. */
    public static byte[] utf8IfMarked(CatalogInput input) {
        Charset marked = marked(input.bytes());
        return withoutMark(marked == null || marked.equals(UTF_8) ? input.bytes() : transcode(input, marked));
    }

    /** The encoding that a byte-order mark shows, or the zero bytes around an ASCII first character; else null. */
    public static @Nullable Charset marked(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return UTF_8;
        }
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0)
                || (bytes.length >= 4 && bytes[0] != 0 && (bytes[1] | bytes[2] | bytes[3]) == 0)) {
            return UTF_32LE;
        }
        if (startsWith(bytes, 0, 0, 0xFE, 0xFF) || (bytes.length >= 4 && bytes[3] != 0 && startsWith(bytes, 0, 0, 0))) {
            return UTF_32BE;
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        boolean startsAsAscii = bytes.length >= 2 && bytes[0] >= '\t' && bytes[1] >= '\t';
        for (int i = 0; !startsAsAscii && i + 1 < Math.min(bytes.length, 256) && bytes.length % 2 == 0; i += 2) {
            if ((bytes[i] == 0) != (bytes[i + 1] == 0)) {
                return bytes[i] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
            }
        }
        return null;
    }

    public static Charset named(CatalogInput input, String name, int line) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw input.error(
                    line,
                    "the declared encoding " + Excerpt.of(name) + " is unknown",
                    "Save the file as UTF-8 and declare that",
                    e);
        }
    }

    private static byte[] transcode(CatalogInput input, Charset charset) {
        boolean unchanged = charset.equals(UTF_8);
        ByteArrayOutputStream out = new ByteArrayOutputStream(unchanged ? 0 : input.bytes().length / 2);
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(input.bytes());
        CharBuffer chunk = CharBuffer.allocate(CHUNK);
        CoderResult result;
        do {
            result = decoder.decode(in, chunk.clear(), true);
            if (!unchanged) {
                out.writeBytes(chunk.flip().toString().getBytes(UTF_8));
            }
        } while (result.isOverflow());
        if (result.isError()) {
            int line = unchanged ? lineAt(input.bytes(), in.position()) : lineAt(out.toByteArray(), out.size());
            throw input.error(
                    line,
                    "the byte 0x" + HexFormat.of().withUpperCase().toHexDigits(in.get()) + " is not valid "
                            + charset.name(),
                    "Save the file as UTF-8");
        }
        return unchanged ? input.bytes() : out.toByteArray();
    }

    private static byte[] withoutMark(byte[] utf8) {
        int start = 0;
        while (start + 2 < utf8.length
                && utf8[start] == (byte) 0xEF
                && utf8[start + 1] == (byte) 0xBB
                && utf8[start + 2] == (byte) 0xBF) {
            start += 3;
        }
        return start == 0 ? utf8 : Arrays.copyOfRange(utf8, start, utf8.length);
    }

    public static int lineAt(byte[] bytes, int offset) {
        int line = 1;
        for (int i = 0; i < Math.min(offset, bytes.length); i++) {
            if (bytes[i] == '\n' || (bytes[i] == '\r' && (i + 1 == bytes.length || bytes[i + 1] != '\n'))) {
                line++;
            }
        }
        return line;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        return bytes.length >= prefix.length
                && IntStream.range(0, prefix.length).allMatch(i -> (bytes[i] & 0xFF) == prefix[i]);
    }
}
