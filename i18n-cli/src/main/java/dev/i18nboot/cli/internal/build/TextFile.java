package dev.i18nboot.cli.internal.build;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.files.LocalFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The text of a file in any encoding.
 *
 * @param notUnicode why it is no Unicode, in which case it was read as windows-1252; otherwise null
 */
public record TextFile(String text, @Nullable CatalogException notUnicode) {

    public static final Charset LEGACY = Charset.forName("windows-1252");

    private static final int SAMPLE = 4096;

    public static TextFile read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            try {
                return new TextFile(LocalFiles.text(file.toString(), bytes), null);
            } catch (CatalogException e) {
                return new TextFile(new String(bytes, LEGACY), e);
            }
        } catch (IOException e) {
            throw new CatalogException(
                    file.toString(), 0, "it cannot be read (" + e + ")", "Check that it may be read", e);
        }
    }

    public static String orEmpty(Path file) {
        return Files.isRegularFile(file) && Files.isReadable(file) ? read(file).text : "";
    }

    /** The likely encoding by the file's first bytes, or null if it is binary. */
    public static @Nullable Charset encodingOf(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SAMPLE);
        }
        String bytes = new String(start, StandardCharsets.ISO_8859_1);
        if (bytes.startsWith("\u00ff\u00fe") || bytes.startsWith("\u00fe\u00ff")) {
            return StandardCharsets.UTF_16;
        }
        // A stray control character does not make a text binary.
        return Stream.of(
                        UTF_8,
                        StandardCharsets.UTF_16LE,
                        StandardCharsets.UTF_16BE,
                        Charset.forName("UTF-32LE"),
                        Charset.forName("UTF-32BE"))
                .filter(charset -> looksLikeText(new String(start, charset), charset.equals(UTF_8)))
                .findFirst()
                .orElse(null);
    }

    private static boolean looksLikeText(String sample, boolean mayBeForeign) {
        long controls =
                sample.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1b)).count();
        return controls * 100 <= sample.length() + 100L
                && (mayBeForeign || sample.chars().filter(c -> c < 0x80).count() * 2 > sample.length());
    }
}
