package dev.i18nboot.internal.formats.php;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.EntryTree;
import dev.i18nboot.internal.formats.shared.TextOutput;
import java.util.HexFormat;
import java.util.List;

/** Writes the PHP array that Yii reads. */
public final class PhpWriter {

    private final StringBuilder out = new StringBuilder();
    private final CatalogTarget target;
    private final String indent;

    private PhpWriter(CatalogTarget target, String indent) {
        this.target = target;
        this.indent = indent;
    }

    public static byte[] write(CatalogDocument document, CatalogTarget target) {
        PhpWriter writer = new PhpWriter(target, TextOutput.indent(document, "    "));
        String prelude = requireNonNullElse(document.header(PhpReader.PRELUDE), "<?php\n\n")
                .replace("\r\n", "\n")
                .stripLeading();
        writer.out.append(prelude).append(prelude.endsWith("\n") ? "" : "\n").append("return ");
        writer.array(EntryTree.of(document), "");
        writer.out.append(";\n");
        writer.comments("", Comments.trailing(document));
        return TextOutput.bytes(writer.out, document);
    }

    private void array(EntryTree group, String margin) {
        boolean list = group.isList();
        out.append("[\n");
        for (EntryTree child : group.children) {
            Entry entry = child.entry;
            if (entry != null) {
                target.requireCharacters(entry, c -> true);
                comments(margin + indent, entry.allNotes());
            }
            out.append(margin).append(indent).append(list ? "" : quote(child.step.toString()) + " => ");
            if (entry == null) {
                array(child, margin + indent);
            } else {
                out.append(quote(entry.servedText()));
            }
            out.append(",\n");
        }
        out.append(margin).append(']');
    }

    /** A closing tag would end the code, even inside a line comment. */
    private void comments(String margin, List<String> notes) {
        Comments.write(
                out,
                margin + "//",
                notes.stream().map(note -> note.replace("?>", "? >")).toList());
    }

    private static String quote(String text) {
        if (text.chars().allMatch(c -> c >= ' ')) {
            return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
        }
        StringBuilder quoted = new StringBuilder("\"");
        text.chars().forEach(c -> {
            if (c < ' ') {
                quoted.append(c == '\n' ? "\\n" : "\\x" + HexFormat.of().toHexDigits((byte) c));
            } else {
                quoted.append("\\$\"".indexOf(c) >= 0 ? "\\" : "").append((char) c);
            }
        });
        return quoted.append('"').toString();
    }
}
