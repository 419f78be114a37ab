package dev.i18nboot.internal.formats.mo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.gettext.GettextHeader;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes MO: the translated entries, sorted as gettext's binary search needs them, with no hash table. */
public final class MoWriter {

    private MoWriter() {}

    public static byte[] write(CatalogDocument document, CatalogTarget target) {
        Map<byte[], byte[]> strings = new TreeMap<>(Arrays::compareUnsigned);
        strings.put(new byte[0], GettextHeader.forWriting(document, target).getBytes(UTF_8));
        for (Entry entry : document.byKey().values()) {
            if (entry.status() == Entry.Status.ACTIVE && !entry.isEmpty()) {
                GettextHeader.requireWritable(entry, target);
                String key = entry.pluralId() == null ? entry.key() : entry.key() + '\0' + entry.pluralId();
                strings.put(
                        key.getBytes(UTF_8), String.join("\0", entry.texts()).getBytes(UTF_8));
            }
        }
        List<byte[]> all = Stream.concat(strings.keySet().stream(), strings.values().stream())
                .toList();
        int offset = MoReader.HEADER_SIZE + 8 * all.size();
        ByteBuffer file = ByteBuffer.allocate(offset
                        + all.stream().mapToInt(string -> string.length + 1).sum())
                .order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(MoReader.MAGIC).putInt(0).putInt(strings.size());
        file.putInt(MoReader.HEADER_SIZE)
                .putInt(MoReader.HEADER_SIZE + 8 * strings.size())
                .putInt(0)
                .putInt(offset);
        for (byte[] string : all) {
            file.putInt(string.length).putInt(offset).put(offset, string);
            offset += string.length + 1;
        }
        return file.array();
    }
}
