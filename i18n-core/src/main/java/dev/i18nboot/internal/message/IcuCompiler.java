package dev.i18nboot.internal.message;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.Part;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.values.FormatSettings;
import dev.i18nboot.internal.values.LocaleFormats;
import dev.i18nboot.internal.values.Moment;
import dev.i18nboot.internal.values.Style;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Turns ICU's flat list of parts into a tree of nodes. */
final class IcuCompiler {

    private static final Set<String> NUMBER_KEYWORDS = Set.of("", "integer", "percent", "currency");
    private static final Set<String> DATE_KEYWORDS = Set.of("", "short", "medium", "long", "full");

    private final String text;
    private final MessagePattern pattern;
    private final int millisPerUnit;

    private IcuCompiler(String text, int millisPerUnit) {
        this.text = text;
        this.pattern = IcuSyntax.parse(text);
        this.millisPerUnit = millisPerUnit;
    }

    static CompiledMessage compile(String text, int millisPerUnit) {
        return new IcuCompiler(text, millisPerUnit).message(0);
    }

    private Node message(int start) {
        List<String> texts = new ArrayList<>();
        List<Node> nodes = new ArrayList<>();
        StringBuilder literal = new StringBuilder();
        int limit = pattern.getLimitPartIndex(start);
        int i = start;
        while (i < limit) {
            int from = pattern.getPart(i).getLimit();
            Part part = pattern.getPart(++i);
            literal.append(text, from, part.getIndex());
            if (part.getType() == Part.Type.SKIP_SYNTAX || part.getType() == Part.Type.INSERT_CHAR) {
                continue;
            }
            texts.add(literal.isEmpty() ? "" : literal.toString());
            literal.setLength(0);
            if (part.getType() == Part.Type.REPLACE_NUMBER) {
                nodes.add(Node.PluralNumber.INSTANCE);
            } else if (part.getType() == Part.Type.ARG_START) {
                nodes.add(argument(i));
                i = pattern.getLimitPartIndex(i);
            }
        }
        return Sequence.of(texts, nodes);
    }

    private Node argument(int start) {
        String name = textAt(start + 1).intern();
        int body = start + 2;
        return switch (pattern.getPart(start).getArgType()) {
            case NONE -> BareArgument.named(name);
            case SIMPLE ->
                Argument.shared(
                        millisPerUnit + "{"
                                + text.substring(
                                        pattern.getPatternIndex(start),
                                        pattern.getPatternIndex(pattern.getLimitPartIndex(start))),
                        () -> styled(name, body));
            case SELECT -> new SelectArgument(name, branches(body));
            case CHOICE -> new ChoiceArgument(name, choices(body));
            case PLURAL -> new PluralArgument(name, false, pattern.getPluralOffset(body), branches(body));
            case SELECTORDINAL -> new PluralArgument(name, true, pattern.getPluralOffset(body), branches(body));
        };
    }

    private Argument styled(String name, int body) {
        String detail = pattern.getPartType(body + 1) == Part.Type.ARG_STYLE ? textAt(body + 1) : "";
        Style style = new Style(textAt(body).toLowerCase(Locale.ROOT), detail);
        switch (style.type()) {
            case "number", "spellout", "ordinal", "duration" -> {
                if (style.type().equals("number") && !NUMBER_KEYWORDS.contains(style.keyword())) {
                    tryOut(name, style, formats -> formats.number(style).format(1));
                }
                return new NumberArgument(name, style);
            }
            case "date", "time" -> {
                if (!DATE_KEYWORDS.contains(style.keyword())) {
                    tryOut(name, style, formats -> formats.date(style).format(Moment.ofEpochMillis(0, ZoneOffset.UTC)));
                }
                return new DateArgument(name, style, millisPerUnit);
            }
            default ->
                throw new BrokenMessageException(
                        "{" + name + "} has the unknown type " + Excerpt.of(style.type()), null);
        }
    }

    /** A bad pattern or skeleton breaks the message at once, not on the day that its branch is taken. */
    private static void tryOut(String name, Style style, Consumer<LocaleFormats> use) {
        try {
            use.accept(FormatSettings.DEFAULTS.formats(Locale.US));
        } catch (RuntimeException e) {
            throw new BrokenMessageException(
                    "{" + name + "} has the bad style "
                            + Excerpt.of(style.detail().strip()) + ": " + Excerpt.ofCause(e),
                    e);
        }
    }

    private List<Branch> branches(int body) {
        List<Branch> branches = new ArrayList<>();
        int i = pattern.getPartType(body).hasNumericValue() ? body + 1 : body;
        while (pattern.getPartType(i) != Part.Type.ARG_LIMIT) {
            String selector = textAt(i++).intern();
            double number = pattern.getPartType(i).hasNumericValue()
                    ? pattern.getNumericValue(pattern.getPart(i++))
                    : Double.NaN;
            branches.add(new Branch(selector, number, message(i)));
            i = pattern.getLimitPartIndex(i) + 1;
        }
        return branches;
    }

    private List<Branch> choices(int body) {
        List<Branch> branches = new ArrayList<>();
        for (int i = body; pattern.getPartType(i) != Part.Type.ARG_LIMIT; i = pattern.getLimitPartIndex(i + 2) + 1) {
            branches.add(new Branch(textAt(i + 1), pattern.getNumericValue(pattern.getPart(i)), message(i + 2)));
        }
        return branches;
    }

    private String textAt(int part) {
        return IcuSyntax.textOf(pattern.getPart(part), text);
    }
}
