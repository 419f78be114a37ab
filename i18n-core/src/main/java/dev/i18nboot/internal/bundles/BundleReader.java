package dev.i18nboot.internal.bundles;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.support.Limits;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a bundle's bytes as Spring does: in the one configured encoding, with no repairs. */
final class BundleReader {
    private static final Pattern LOST_BYTE = Pattern.compile("\uFFFD");
    private static final Pattern UTF_8_AS_LATIN = Pattern.compile("[\u00C2-\u00EF][\u0080-\u00BF]");

    private BundleReader() {}

    /** @param charset null for the JDK's rule: UTF-8, or else Latin-1 */
    static Bundles.Content read(String location, byte[] bytes, @Nullable Charset charset) {
        Charset used = charset != null
                ? charset
                : requireNonNullElse(Encodings.marked(bytes), fits(bytes, UTF_8) ? UTF_8 : ISO_8859_1);
        String text = new String(bytes, used);
        String mark = Stream.of("\uFEFF", "\u00EF\u00BB\u00BF")
                .filter(text::startsWith)
                .findFirst()
                .orElse("");
        CatalogDocument document = new CatalogDocument();
        // The blanks keep the reader from guessing at an encoding.
        FileFormat.PROPERTIES.read(
                new CatalogInput(
                        location, ("  " + text.substring(mark.length())).getBytes(UTF_8), null, Limits.FILE_BYTES),
                document);
        List<Entry> entries = document.entries();
        Entry hidden = !mark.isEmpty() && !entries.isEmpty() && entries.get(0).line() == 1 ? entries.get(0) : null;
        Map<String, Entry> served = new LinkedHashMap<>();
        entries.stream().skip(hidden == null ? 0 : 1).forEach(entry -> served.put(entry.key(), entry));
        Pattern garbled =
                !fits(bytes, used) ? LOST_BYTE : !used.equals(UTF_8) && fits(bytes, UTF_8) ? UTF_8_AS_LATIN : null;
        int misreadLine = entries.stream()
                .filter(entry -> garbled != null
                        && garbled.matcher(entry.key() + entry.text()).find())
                .mapToInt(Entry::line)
                .findFirst()
                .orElse(0);
        return new Bundles.Content(text, entries, served, Comments.trailing(document), hidden, misreadLine);
    }

    private static boolean fits(byte[] bytes, Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length + 1), true)
                .isError();
    }
}
