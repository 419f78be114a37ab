package dev.i18nboot.internal.message;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a message asks for, as checks see it. */
public record MessageOutline(List<Use> uses, List<String> quoted) {

    private static final Pattern TAG = Pattern.compile("</?([A-Za-z0-9][\\w-]*+) ?/?>");

    /**
     * One argument.
     *
     * @param type empty for a bare one
     * @param shown whether its value is printed, as opposed to only choosing a branch
     */
    public record Use(String name, String type, String style, List<String> selectors, double offset, boolean shown) {}

    /** Throws {@link BrokenMessageException} if the syntax is wrong. */
    public static MessageOutline of(String text, Syntax syntax) {
        if (!syntax.readsAsIcu(text) || Syntax.isPlain(text)) {
            return new MessageOutline(
                    SimpleCompiler.PLACEHOLDER
                            .matcher(text)
                            .results()
                            .map(found -> new Use(found.group(1), "", "", List.of(), 0, true))
                            .toList(),
                    List.of());
        }
        syntax.compile(text);
        MessagePattern pattern = IcuSyntax.parse(text);
        List<Use> uses = new ArrayList<>();
        List<String> quoted = new ArrayList<>();
        for (int i = 0; i < pattern.countParts(); i++) {
            Part part = pattern.getPart(i);
            if (part.getType() == Part.Type.ARG_START) {
                uses.add(use(pattern, i, text));
            } else if (part.getType() == Part.Type.SKIP_SYNTAX
                    && text.startsWith("'{", part.getIndex())
                    && !text.startsWith("''", part.getIndex() - 1)) {
                quoted.add(text.substring(Math.max(0, part.getIndex() - 1), pattern.getPatternIndex(i + 1)));
            }
        }
        return new MessageOutline(uses, quoted);
    }

    private static Use use(MessagePattern pattern, int start, String text) {
        String name = IcuSyntax.textOf(pattern.getPart(start + 1), text);
        MessagePattern.ArgType kind = pattern.getPart(start).getArgType();
        if (kind == MessagePattern.ArgType.NONE) {
            return new Use(name, "", "", List.of(), 0, true);
        }
        if (kind == MessagePattern.ArgType.SIMPLE) {
            String style = pattern.getPartType(start + 3) == Part.Type.ARG_STYLE
                    ? IcuSyntax.textOf(pattern.getPart(start + 3), text).strip()
                    : "";
            return new Use(
                    name,
                    IcuSyntax.textOf(pattern.getPart(start + 2), text).toLowerCase(Locale.ROOT),
                    style,
                    List.of(),
                    0,
                    true);
        }
        List<String> selectors = new ArrayList<>();
        boolean shown = false;
        for (int i = start + 2; i < pattern.getLimitPartIndex(start); i++) {
            Part part = pattern.getPart(i);
            shown |= part.getType() == Part.Type.REPLACE_NUMBER;
            if (part.getType() == Part.Type.ARG_SELECTOR) {
                selectors.add(IcuSyntax.textOf(part, text));
            }
            i = part.getType() == Part.Type.ARG_START ? pattern.getLimitPartIndex(i) : i;
        }
        return new Use(
                name,
                kind.name().toLowerCase(Locale.ROOT),
                "",
                selectors,
                kind.hasPluralStyle() ? pattern.getPluralOffset(start + 2) : 0,
                shown);
    }

    public Set<String> names() {
        return uses.stream().map(Use::name).collect(Collectors.toCollection(TreeSet::new));
    }

    /** The names of the rich-text tags in a text, such as {@code link}. */
    public static Set<String> tags(String text) {
        return TAG.matcher(text).results().map(found -> found.group(1)).collect(Collectors.toCollection(TreeSet::new));
    }
}
