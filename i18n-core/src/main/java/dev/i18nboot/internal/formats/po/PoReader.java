package dev.i18nboot.internal.formats.po;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.gettext.GettextHeader;
import dev.i18nboot.internal.formats.shared.ByteLines;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Limits;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads gettext's PO and POT. */
public final class PoReader {

    /** The headers that hold the comments above the file's header and after its last entry, as PO text. */
    static final String HEADER_COMMENTS = "po.header-comments";

    static final String TRAILING_COMMENTS = "po.trailing-comments";

    private static final int MAX_FORMS = 100;

    private enum Field {
        NONE,
        CONTEXT,
        ID,
        PLURAL_ID,
        TEXT
    }

    private final CatalogInput input;
    private final CatalogSink sink;
    private final ByteLines line;
    private final PoString string;
    private boolean hasHeader;
    private boolean hasRule;
    private int firstPluralLine;

    private PoComments comments = new PoComments();
    private Field field = Field.NONE;
    private boolean fieldHasString;
    private boolean obsolete;
    private int entryLine;
    private @Nullable String context;
    private String id = "";
    private @Nullable String pluralId;
    private final List<String> texts = new ArrayList<>();

    private PoReader(CatalogInput input, CatalogSink sink) {
        Charset charset = Encodings.marked(input.bytes()) != null ? UTF_8 : declaredCharset(input);
        this.input = input;
        this.sink = sink;
        this.line = new ByteLines(Encodings.utf8(input, charset));
        this.string = new PoString(input, charset);
    }

    public static void read(CatalogInput input, CatalogSink sink) {
        new PoReader(input, sink).readAll();
    }

    /** Looks at the first entry only, whose ASCII can be read before the charset is known. */
    private static Charset declaredCharset(CatalogInput input) {
        ByteLines lines = new ByteLines(input.bytes());
        StringBuilder header = new StringBuilder();
        int first = 0;
        while (lines.advance() && header.length() + lines.end - lines.start < Limits.MESSAGE_BYTES) {
            if (lines.startsWith("msgid") || lines.startsWith("msgctxt")) {
                if (first > 0 || !lines.rest(0).matches("msgid\\s*\"\"\\s*")) {
                    break;
                }
                first = lines.number;
            } else if (first > 0 && !lines.startsWith("#")) {
                String text = lines.rest(0);
                int open = text.indexOf('"') + 1;
                header.append(text, open, Math.max(open, text.lastIndexOf('"')));
            }
        }
        return GettextHeader.charset(header.toString().replace("\\n", "\n"), input, first);
    }

    private void readAll() {
        while (line.advance()) {
            boolean inObsolete = line.startsWith("#~");
            if (inObsolete) {
                line.skip(2);
            }
            while (!line.isEmpty()) {
                readToken(inObsolete);
            }
        }
        finishEntry();
        if (firstPluralLine > 0 && !hasRule) {
            GettextHeader.warnOfMissingRule(input, firstPluralLine);
        }
        sink.header(TRAILING_COMMENTS, PoComments.format(comments.giveTo(new Entry("", "", 0))));
    }

    private void readToken(boolean inObsolete) {
        if (line.startsWith("\"") && field != Field.NONE) {
            string.read(line);
            fieldHasString = true;
        } else if (line.startsWith("#") || (inObsolete && !line.startsWith("msg"))) {
            comment(line.startsWith("#") ? 1 : 0);
        } else if (line.accept("msgctxt")) {
            startEntry(inObsolete);
            field = Field.CONTEXT;
        } else if (line.accept("msgid_plural")) {
            next(Field.PLURAL_ID, field == Field.ID, "msgid_plural");
        } else if (line.accept("msgid")) {
            if (field != Field.CONTEXT) {
                startEntry(inObsolete);
            }
            next(Field.ID, true, "msgid");
            entryLine = line.number;
        } else if (line.accept("msgstr")) {
            text();
        } else {
            throw input.error(
                    line.number,
                    Excerpt.of(line.excerpt()) + " is not PO syntax",
                    "Put text in double quotes after a keyword such as msgstr, and write a quote inside it as \\\"");
        }
    }

    private void comment(int sign) {
        if (field == Field.TEXT) {
            finishEntry();
        }
        if (sink.keepsDetails() || (line.startsWith("#,") && line.end - line.start < Limits.MESSAGE_BYTES)) {
            comments.add(line.rest(sign));
        }
        line.skip(line.end - line.start);
    }

    private void text() {
        if (!line.accept("[")) {
            next(Field.TEXT, field == Field.ID, field == Field.PLURAL_ID ? "msgstr without [0]" : "msgstr");
            return;
        }
        next(
                Field.TEXT,
                field == Field.PLURAL_ID || (field == Field.TEXT && pluralId != null),
                "msgstr[...] without msgid_plural");
        if (texts.size() >= MAX_FORMS || !line.accept(Integer.toString(texts.size())) || !line.accept("]")) {
            throw input.error(
                    line.number,
                    "msgstr[" + texts.size() + "] should come here",
                    "Number the forms from 0 without gaps, up to " + (MAX_FORMS - 1));
        }
    }

    private void startEntry(boolean inObsolete) {
        finishEntry();
        obsolete = inObsolete;
        entryLine = line.number;
    }

    private void next(Field next, boolean allowed, String keyword) {
        if (!allowed) {
            throw input.error(
                    line.number,
                    keyword + " is out of place",
                    "Write an entry as msgid and msgstr, or as msgid, msgid_plural and msgstr[0], msgstr[1] and so on");
        }
        finishField();
        field = next;
    }

    private void finishField() {
        if (field != Field.NONE && !fieldHasString) {
            throw input.error(line.number, "a keyword has no string after it", "Add \"\" for an empty one");
        }
        fieldHasString = false;
        switch (field) {
            case CONTEXT -> context = string.take(line.number);
            case ID -> id = string.take(line.number);
            case PLURAL_ID -> pluralId = string.take(line.number);
            case TEXT -> texts.add(string.take(line.number));
            case NONE -> {}
        }
    }

    private void finishEntry() {
        if (field == Field.NONE) {
            return;
        }
        if (field != Field.TEXT) {
            throw input.error(entryLine, "this entry has no msgstr", "Add msgstr \"\" to leave it untranslated");
        }
        finishField();
        Entry entry = new Entry(id, "", entryLine).texts(texts).context(context).pluralId(pluralId);
        entry.status(
                obsolete
                        ? Entry.Status.OBSOLETE
                        : comments.isFuzzy() || entry.isEmpty() ? Entry.Status.PENDING : Entry.Status.ACTIVE);
        if (!entry.key().isEmpty()) {
            firstPluralLine = firstPluralLine == 0 && pluralId != null && entry.status() == Entry.Status.ACTIVE
                    ? entryLine
                    : firstPluralLine;
            sink.add(comments.giveTo(entry));
        } else if (!obsolete) {
            header(comments.giveTo(entry));
        }
        comments = new PoComments();
        field = Field.NONE;
        context = null;
        pluralId = null;
        texts.clear();
    }

    private void header(Entry header) {
        if (hasHeader) {
            throw input.error(
                    entryLine, "this is a second header (an empty msgid)", "Remove it, or join the files with msgcat");
        }
        hasHeader = true;
        hasRule = GettextHeader.apply(header.text(), input, entryLine, sink);
        sink.header(HEADER_COMMENTS, PoComments.format(header));
    }
}
