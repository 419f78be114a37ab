package dev.i18nboot.internal.message;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.Part;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** What a message asks for, as checks see it. */
public record MessageOutline(List<Use> uses, List<String> quoted) {

    /**
     * One argument.
     *
     * @param type empty for a bare one
     * @param shown whether its value is printed, as opposed to only choosing a branch
     * @param silent the selectors of a plural under which the message does not show its number
     */
    public record Use(
            String name,
            String type,
            String style,
            List<String> selectors,
            double offset,
            boolean shown,
            List<String> silent) {

        static Use printed(String name, String type, String style) {
            return new Use(name, type, style, List.of(), 0, true, List.of());
        }
    }

    /** Throws {@link BrokenMessageException} if the syntax is wrong. */
    public static MessageOutline of(String text, Syntax syntax) {
        if (syntax == Syntax.SPRING) {
            return SpringPattern.hasPlaceholder(text)
                    ? of(SpringPattern.of(text))
                    : new MessageOutline(List.of(), List.of());
        }
        if (!syntax.readsAsIcu(text) || Syntax.isPlain(text)) {
            return new MessageOutline(
                    SimpleCompiler.PLACEHOLDER
                            .matcher(text)
                            .results()
                            .map(found -> Use.printed(found.group(1), "", ""))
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

    /** With the branches of its choices. */
    public static MessageOutline of(SpringPattern pattern) {
        List<Use> uses = new ArrayList<>();
        List<String> quoted = new ArrayList<>(pattern.quoted());
        for (SpringPattern.Placeholder each : pattern.placeholders()) {
            boolean chooses = each.type().equals("choice");
            uses.add(new Use(
                    Integer.toString(each.position()),
                    each.type(),
                    chooses ? "" : each.style().strip(),
                    List.of(),
                    0,
                    !chooses,
                    List.of()));
            each.branches().stream()
                    .filter(branch -> branch.contains("{"))
                    .map(branch -> of(SpringPattern.of(branch)))
                    .forEach(branch -> {
                        uses.addAll(branch.uses);
                        quoted.addAll(branch.quoted);
                    });
        }
        return new MessageOutline(uses, quoted);
    }

    private static Use use(MessagePattern pattern, int start, String text) {
        String name = IcuSyntax.textOf(pattern.getPart(start + 1), text);
        MessagePattern.ArgType kind = pattern.getPart(start).getArgType();
        if (kind == MessagePattern.ArgType.NONE) {
            return Use.printed(name, "", "");
        }
        if (kind == MessagePattern.ArgType.SIMPLE) {
            String style = pattern.getPartType(start + 3) == Part.Type.ARG_STYLE
                    ? IcuSyntax.textOf(pattern.getPart(start + 3), text).strip()
                    : "";
            return Use.printed(
                    name, IcuSyntax.textOf(pattern.getPart(start + 2), text).toLowerCase(Locale.ROOT), style);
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
                shown,
                kind.hasPluralStyle() ? new HiddenNumbers(pattern, text).selectorsOf(start) : List.of());
    }

    public Set<String> names() {
        return uses.stream().map(Use::name).collect(Collectors.toCollection(TreeSet::new));
    }
}
