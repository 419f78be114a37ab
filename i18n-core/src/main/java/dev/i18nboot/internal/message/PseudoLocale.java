package dev.i18nboot.internal.message;

import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.text.MessagePattern.Part;
import dev.i18nboot.internal.language.Language;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Disguises source texts, so that testers see what is not translatable and what does not fit. */
public enum PseudoLocale {
    /** Accented, longer and bracketed. */
    ACCENTED,
    /** Right to left. */
    MIRRORED;

    private static final String PLAIN = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
    private static final String ACCENTS = "áƀçðéƒĝĥíĵķļɱñöþǫŕšţüṽŵẋýžÁƁÇÐÉƑĜĤÍĴĶĻṀÑÖÞǪŔŠŢÜṼŴẊÝŽ";

    /** A word is group 1. The rest must stay: tags, entities, placeholders and printf's conversions. */
    private static final Pattern WORD =
            Pattern.compile("<[^<>]*+(?:>|$)|^[^<>]*+>|&#?\\w++;|\\{[\\w.-]++}|%(?:\\(\\w++\\))?[sd]|(\\p{L}++)");

    /** Also a choice's limit, whose {@code <} is no tag. */
    private static final Pattern SPRINGS_BRACE =
            Pattern.compile("(?i)\\{(?:\\d++,\\s*+choice\\s*+,)?|}|\\|[^|{}#<]*+<");

    public static @Nullable PseudoLocale of(Language language) {
        return !Language.pseudoLocales().contains(language) ? null : language.isRightToLeft() ? MIRRORED : ACCENTED;
    }

    /** Changes only a message's literal text. A broken message comes back as it is. */
    public String disguise(String message, Syntax syntax) {
        if (EmptyText.unmarked(message).isEmpty()) {
            return message;
        }
        try {
            String text = syntax.readsAsIcu(message)
                    ? disguiseIcu(message)
                    : syntax == Syntax.SPRING ? disguiseSpring(message) : words(message);
            return this == ACCENTED
                    ? "[" + text + " " + "~".repeat(Math.min(40, likelyLength(message) * 3 / 10 + 1)) + "]"
                    : text;
        } catch (BrokenMessageException e) {
            return message;
        }
    }

    /** The text around the arguments, or the longest branch. */
    private static int likelyLength(String message) {
        return Math.max(
                message.replaceAll("\\{.*}", "").length(),
                Stream.of(message.split("[{}]", -1))
                        .filter(part -> !part.contains(", "))
                        .mapToInt(String::length)
                        .max()
                        .orElse(0));
    }

    private String disguiseIcu(String message) {
        MessagePattern pattern = IcuSyntax.parse(message);
        StringBuilder out = new StringBuilder();
        boolean literal = false;
        int from = 0;
        for (int i = 0; i < pattern.countParts(); i++) {
            Part part = pattern.getPart(i);
            if (part.getIndex() < from) {
                continue; // the number inside a selector such as =0
            }
            String gap = message.substring(from, part.getIndex());
            out.append(literal ? words(gap) : gap).append(IcuSyntax.textOf(part, message));
            from = part.getLimit();
            literal = switch (part.getType()) {
                case MSG_START, ARG_LIMIT, SKIP_SYNTAX, INSERT_CHAR, REPLACE_NUMBER -> true;
                default -> false;
            };
        }
        return out.toString();
    }

    /** What stands in braces stays, except for the branches of a choice. */
    private String disguiseSpring(String message) {
        StringBuilder out = new StringBuilder();
        Deque<Boolean> isText = new ArrayDeque<>(List.of(true));
        Matcher brace = SPRINGS_BRACE.matcher(message);
        int from = 0;
        while (brace.find()) {
            String gap = message.substring(from, brace.start());
            out.append(isText.element() ? words(gap) : gap).append(brace.group());
            from = brace.end();
            if (brace.group().startsWith("{")) {
                isText.push(brace.group().length() > 1);
            } else if (brace.group().equals("}") && isText.size() > 1) {
                isText.pop();
            }
        }
        String rest = message.substring(from);
        return out.append(isText.element() ? words(rest) : rest).toString();
    }

    private String words(String text) {
        return WORD.matcher(text)
                .replaceAll(found ->
                        Matcher.quoteReplacement(found.group(1) == null ? found.group() : word(found.group(1))));
    }

    private String word(String word) {
        if (this == MIRRORED) {
            return Character.toString(0x200F)
                    + Character.toString(0x202E)
                    + word
                    + Character.toString(0x202C)
                    + Character.toString(0x200F);
        }
        return word.codePoints()
                .map(c -> PLAIN.indexOf(c) < 0 ? c : ACCENTS.charAt(PLAIN.indexOf(c)))
                .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
                .toString();
    }
}
