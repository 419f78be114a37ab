package dev.i18nboot.internal.formats.yaml;

import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.EntryTree;
import dev.i18nboot.internal.formats.shared.TextOutput;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes block-style YAML, with aliases expanded. A text is quoted unless every YAML reader takes it as that text. */
public final class YamlWriter {

    private static final String INDENT = "  ";
    private static final int MAX_SIMPLE_KEY = 1000;
    private static final Pattern SAFE = Pattern.compile(
            "(?!(?i:y|n|yes|no|on|off|true|false|null)$)\\p{L}[\\p{L}\\p{M}\\p{N} _.,!?()/'%{}-]*+(?<! )");
    private static final Pattern INTEGER = Pattern.compile("0|[1-9][0-9]{0,8}");

    private final StringBuilder out = new StringBuilder();
    private final CatalogDocument document;
    private final CatalogTarget target;

    private YamlWriter(CatalogDocument document, CatalogTarget target) {
        this.document = document;
        this.target = target;
    }

    public static byte[] write(CatalogDocument document, CatalogTarget target) {
        YamlWriter writer = new YamlWriter(document, target);
        writer.file(EntryTree.of(document));
        return TextOutput.bytes(writer.out, document);
    }

    private void file(EntryTree tree) {
        String root = document.header(YamlReader.ROOT);
        if (root == null
                && tree.children.size() == 1
                && tree.children.get(0).entry == null
                && YamlReader.isOwnLanguage(tree.children.get(0).id, target.language())) {
            root = tree.children.get(0).id; // or the only group would be taken for the language key
        }
        if (root != null) {
            groupNotes("", "");
            out.append(key(root)).append(tree.children.isEmpty() ? ": {}\n" : ":\n");
        }
        group(tree, root == null ? "" : INDENT, false);
        Comments.write(out, "#", Comments.trailing(document));
    }

    private void group(EntryTree group, String margin, boolean list) {
        for (EntryTree child : group.children) {
            Entry entry = child.entry;
            if (entry == null) {
                groupNotes("." + child.id, margin);
            } else {
                target.requireCharacters(entry, c -> true);
                Comments.write(out, margin + "#", entry.allNotes());
            }
            String key = key(child.step.toString());
            out.append(margin)
                    .append(list ? "-" : key.length() > MAX_SIMPLE_KEY ? "? " + key + "\n" + margin + ":" : key + ":");
            out.append(entry == null ? "" : value(entry)).append('\n');
            if (entry == null) {
                group(child, margin + INDENT, child.isList());
            }
        }
    }

    private void groupNotes(String name, String margin) {
        Comments.write(
                out,
                margin + "#",
                Stream.ofNullable(document.header(YamlReader.GROUP_NOTES + name))
                        .toList());
    }

    private static String key(String key) {
        return SAFE.matcher(key).matches() || INTEGER.matcher(key).matches() ? key : TextOutput.quote(key);
    }

    private static String value(Entry entry) {
        String text = entry.servedText();
        String tag = entry.extra(YamlReader.TAG);
        boolean plain = SAFE.matcher(text).matches()
                || (text.equals(entry.extra(YamlReader.PLAIN))
                        && text.codePoints().noneMatch(TextOutput::needsEscape)
                        && !text.endsWith(":"));
        String scalar = plain ? text : TextOutput.quote(text);
        return (tag == null ? "" : tag.startsWith("!") ? " " + tag : " !<" + tag + ">")
                + (scalar.isEmpty() ? "" : " " + scalar);
    }
}
