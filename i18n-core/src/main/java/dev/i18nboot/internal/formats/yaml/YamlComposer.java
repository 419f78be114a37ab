package dev.i18nboot.internal.formats.yaml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.Comments;
import dev.i18nboot.internal.formats.shared.Encodings;
import dev.i18nboot.internal.formats.shared.GuardedReader;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Limits;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;

/** Builds nodes from SnakeYAML's events. Nothing is resolved or constructed, so {@code No} stays the text "No". */
final class YamlComposer {

    final Comments comments = new Comments();

    private final CatalogInput input;
    private final GuardedReader reader;
    private final ParserImpl parser;
    private final Map<String, YamlNode> anchors = new HashMap<>();

    /** The file's text if comments are wanted, and how far they are collected, in chars and in code points. */
    private final @Nullable String text;

    private int scannedChars;
    private int scannedPoints;
    private int line = 1;

    YamlComposer(CatalogInput input, boolean keepsComments) {
        byte[] utf8 = Encodings.utf8(input);
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(Integer.MAX_VALUE);
        this.input = input;
        this.reader = new GuardedReader(utf8, 3 * Limits.MESSAGE_BYTES);
        this.parser = new ParserImpl(new StreamReader(reader), options);
        this.text = keepsComments ? new String(utf8, UTF_8) : null;
    }

    /** One mapping with the members of all the file's documents. */
    YamlNode compose() {
        YamlNode root = new YamlNode(null, false, null);
        try {
            for (Event event = next(); !event.is(Event.ID.StreamEnd); event = next()) {
                if (event.is(Event.ID.MappingStart)) {
                    fillMapping(root, 1);
                } else if (event instanceof NodeEvent
                        && !(event instanceof ScalarEvent empty
                                && empty.getValue().isEmpty())) {
                    throw input.error(line, "the file does not hold a mapping", "Write each message as id: text");
                }
            }
            return root;
        } catch (GuardedReader.TokenTooLong e) {
            throw input.tooLong(line);
        } catch (MarkedYAMLException e) {
            Mark start = e.getContextMark();
            String context =
                    start == null ? "" : " " + e.getContext() + " that starts on line " + (start.getLine() + 1);
            throw invalid(
                    e.getProblemMark() == null ? line : e.getProblemMark().getLine() + 1, e.getProblem() + context, e);
        } catch (ReaderException e) {
            String all = new String(Encodings.utf8(input), UTF_8);
            byte[] before =
                    all.substring(0, Math.max(0, all.indexOf(e.getCodePoint()))).getBytes(UTF_8);
            throw input.error(
                    Encodings.lineAt(before, before.length),
                    "YAML does not allow the control character U+"
                            + HexFormat.of().toHexDigits((char) e.getCodePoint()),
                    "Remove it",
                    e);
        } catch (YAMLException | IllegalArgumentException e) {
            throw invalid(line, Excerpt.ofCause(e), e);
        }
    }

    private CatalogException invalid(int at, String problem, Exception cause) {
        return input.error(
                at,
                "this is not valid YAML: " + Excerpt.oneLine(problem),
                "Indent with spaces, and quote a text that starts with a sign such as { or holds \": \"",
                cause);
    }

    private YamlNode node(Event event, int depth) {
        if (event instanceof AliasEvent alias) {
            YamlNode named = anchors.get(alias.getAnchor());
            if (named == null) {
                throw input.error(
                        line,
                        "the alias *" + Excerpt.oneLine(alias.getAnchor()) + " has no finished anchor before it",
                        "Quote the text if it just starts with *");
            }
            return named;
        }
        YamlNode node;
        if (event instanceof ScalarEvent scalar) {
            if (Limits.isTooLong(scalar.getValue())) {
                throw input.tooLong(line);
            }
            node = new YamlNode(scalar.getValue(), scalar.isPlain(), scalar.getTag());
        } else if (depth >= Limits.NESTING) {
            throw input.tooDeep(line);
        } else {
            node = new YamlNode(null, false, null);
            if (event instanceof MappingStartEvent mapping) {
                fillMapping(node, depth + 1);
                rejectUnquotedPlaceholder(mapping, node);
            } else {
                for (Event item = next(); !item.is(Event.ID.SequenceEnd); item = next()) {
                    add(node, node.members.size(), false, line, item, depth + 1);
                }
            }
        }
        String anchor = ((NodeEvent) event).getAnchor();
        if (anchor != null) {
            anchors.put(anchor, node);
        }
        return node;
    }

    /** To YAML, {@code id: {name}} is a mapping. The translator meant a text, which would otherwise vanish. */
    private void rejectUnquotedPlaceholder(MappingStartEvent start, YamlNode mapping) {
        if (start.isFlow()
                && mapping.members.stream()
                        .anyMatch(member -> member.value().plain && "".equals(member.value().text))) {
            throw input.error(
                    start.getStartMark().getLine() + 1,
                    "a text that starts with { is read as a mapping",
                    "Put the text in quotes");
        }
    }

    private void fillMapping(YamlNode mapping, int depth) {
        for (Event event = next(); !event.is(Event.ID.MappingEnd); event = next()) {
            int keyLine = line;
            YamlNode key = node(event, depth);
            if (key.text == null) {
                throw input.error(keyLine, "a key is not a plain text", "Quote a key or text that starts with { or [");
            }
            add(mapping, key.text, key.plain && key.text.equals("<<"), keyLine, null, depth);
        }
    }

    private void add(YamlNode parent, Object step, boolean merge, int at, @Nullable Event started, int depth) {
        List<String> notes = text == null ? List.of() : comments.take();
        Event event = started != null ? started : next();
        parent.add(new YamlNode.Member(step, node(event, depth), at, merge, notes), event instanceof AliasEvent);
        if (parent.expandsPast(input.maxBytes())) {
            throw CatalogInput.tooLarge(input.name(), "its aliases expand to more", input.maxBytes());
        }
        if (parent.depth() > Limits.NESTING) {
            throw input.tooDeep(at);
        }
    }

    private Event next() {
        Event event = parser.getEvent();
        reader.progress();
        line = event.getStartMark().getLine() + 1;
        if (text != null
                && (event instanceof ScalarEvent || event instanceof AliasEvent || event.is(Event.ID.StreamEnd))) {
            // Between two scalars lie only signs and comments.
            comments.addFrom(advance(text, event.getStartMark().getIndex()));
            if (advance(text, event.getEndMark().getIndex()).endsWith("\n")) {
                comments.newLine();
            }
        }
        return event;
    }

    private String advance(String text, int toPoint) {
        int from = scannedChars;
        for (; scannedPoints < toPoint && scannedChars < text.length(); scannedPoints++) {
            scannedChars += Character.charCount(text.codePointAt(scannedChars));
        }
        return text.substring(from, scannedChars);
    }
}
