package dev.i18nboot.internal.formats.mo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.gettext.GettextHeader;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.support.Limits;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.LongStream;

/** Reads gettext's compiled MO, in either byte order. */
public final class MoReader {

    static final int MAGIC = 0x950412de;
    static final int HEADER_SIZE = 28;

    private final CatalogInput input;
    private final ByteBuffer file;
    private Charset charset = ISO_8859_1;

    private MoReader(CatalogInput input) {
        this.input = input;
        this.file = ByteBuffer.wrap(input.bytes());
    }

    public static void read(CatalogInput input, CatalogSink sink) {
        if (input.bytes().length > 0) {
            new MoReader(input).readAll(sink);
        }
    }

    private void readAll(CatalogSink sink) {
        if (number(0) != Integer.toUnsignedLong(MAGIC)) {
            file.order(ByteOrder.LITTLE_ENDIAN);
        }
        if (number(0) != Integer.toUnsignedLong(MAGIC) || number(4) >>> 16 > 1) {
            throw damaged("it does not start as an MO file does");
        }
        long count = number(8);
        long ids = number(12);
        long texts = number(16);
        if (Math.max(ids, texts) + 8 * count > file.limit()) {
            throw damaged("its tables reach past its end");
        }
        if ((number(4) & 0xFFFF) > 0 && number(HEADER_SIZE + 8) > 0) {
            input.warn(
                    0,
                    "messages with system-dependent C formats such as <PRIu64> are not read. Use the PO file for them.");
        }
        long header = LongStream.range(0, count)
                .filter(i -> number(ids + 8 * i) == 0)
                .findFirst()
                .orElse(-1);
        charset = header < 0 ? UTF_8 : GettextHeader.charset(string(texts + 8 * header), input, 0);
        boolean hasRule = header >= 0 && GettextHeader.apply(string(texts + 8 * header), input, 0, sink);
        for (long i = 0; i < count; i++) {
            if (number(ids + 8 * i) > 0) {
                Entry entry = entry(string(ids + 8 * i), string(texts + 8 * i));
                if (entry.pluralId() != null && !hasRule) {
                    GettextHeader.warnOfMissingRule(input, 0);
                    hasRule = true;
                }
                sink.add(entry);
            }
        }
    }

    private static Entry entry(String key, String text) {
        String[] ids = key.split("\0", 2);
        Entry entry = Entry.ofKey(ids[0], text, 0);
        if (ids.length > 1) {
            entry.pluralId(ids[1]).texts(List.of(text.split("\0", 100)));
        }
        return entry.status(entry.isEmpty() ? Entry.Status.PENDING : Entry.Status.ACTIVE);
    }

    private String string(long descriptor) {
        long length = number(descriptor);
        long offset = number(descriptor + 4);
        if (offset + length > file.limit()) {
            throw damaged("a text reaches past its end");
        }
        if (length > 8L * Limits.MESSAGE_BYTES) {
            throw input.tooLong(0);
        }
        return Encodings.decode(input, input.bytes(), (int) offset, (int) length, charset, 0);
    }

    private long number(long offset) {
        if (offset + 4 > file.limit()) {
            throw damaged("it ends too early");
        }
        return Integer.toUnsignedLong(file.getInt((int) offset));
    }

    private CatalogException damaged(String problem) {
        return input.error(
                0,
                problem,
                "Compile it again with msgfmt, and keep Maven's resource filtering and Git's line-end conversion away from it");
    }
}
