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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a bundle's bytes as Spring does: in the one configured encoding, with no repairs. */
final class BundleReader {
    private static final Pattern LOST_BYTE = Pattern.compile("[\uFFFD\\x00]");
    private static final Pattern UTF_8_AS_LATIN = Pattern.compile("[\u00C2-\u00EF][\u0080-\u00BF]");

    /** One garbled text in this many is a stray. More say that the whole file has another encoding. */
    private static final int FEW = 20;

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
        CatalogDocument document = parse(location, text.substring(mark.length()));
        List<Entry> entries = document.entries();
        Entry hidden = !mark.isEmpty() && !entries.isEmpty() && entries.get(0).line() == 1 ? entries.get(0) : null;
        Map<String, Entry> served = new LinkedHashMap<>();
        entries.stream().skip(hidden == null ? 0 : 1).forEach(entry -> served.put(entry.key(), entry));
        Pattern garbled = !fits(bytes, used) || text.indexOf(0) >= 0
                ? LOST_BYTE
                : !used.equals(UTF_8) && fits(bytes, UTF_8) ? UTF_8_AS_LATIN : null;
        List<Entry> misread = entries.stream()
                .filter(entry -> garbled != null
                        && garbled.matcher(entry.key() + entry.text()).find())
                .toList();
        Map<String, String> strays = new HashMap<>();
        if (used.equals(UTF_8) && !misread.isEmpty() && misread.size() * FEW <= entries.size()) {
            Map<String, Entry> inLatin =
                    parse(location, new String(bytes, Encodings.WINDOWS_LATIN)).byKey();
            misread.stream()
                    .flatMap(entry -> Stream.ofNullable(inLatin.get(entry.key())))
                    .forEach(entry -> strays.put(entry.key(), entry.text()));
        }
        return new Bundles.Content(
                text,
                entries,
                served,
                Comments.trailing(document),
                hidden,
                misread.isEmpty() ? 0 : misread.get(0).line(),
                strays);
    }

    private static CatalogDocument parse(String location, String text) {
        CatalogDocument document = new CatalogDocument();
        // The blanks keep the reader from guessing at an encoding.
        FileFormat.PROPERTIES.read(
                new CatalogInput(location, ("  " + text).getBytes(UTF_8), null, Limits.FILE_BYTES), document);
        return document;
    }

    private static boolean fits(byte[] bytes, Charset charset) {
        return !charset.newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length + 1), true)
                .isError();
    }
}
