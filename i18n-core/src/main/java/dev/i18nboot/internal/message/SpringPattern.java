package dev.i18nboot.internal.message;

import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Limits;
import java.text.ChoiceFormat;
import java.text.MessageFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A text in the syntax of {@code java.text.MessageFormat}, taken apart as that class does.
 *
 * @param texts the fixed text before, between and after the placeholders
 * @param quoted each quoted part as it is written, after the character before it
 * @param isComplete false if a placeholder is left open. With a brace inside, the JDK drops it in silence.
 */
public record SpringPattern(
        List<String> texts, List<Placeholder> placeholders, List<String> quoted, boolean isComplete) {
    private static final Pattern NUMBERED = Pattern.compile("\\{\\s*+\\d");
    private static final Pattern MEANT_QUOTE = Pattern.compile("'[{}]++'|(?<!\\p{L})'[{}][^']*+(?:''[^']*+)*+'");

    /** The type is in lower case. It and the style may be empty. */
    public record Placeholder(String index, String type, String style) {
        public int position() {
            return Integer.parseInt(index);
        }

        /** The texts that a choice picks from. The JDK reads one as a pattern again if it has a brace. */
        public List<String> branches() {
            return type.equals("choice")
                    ? Stream.of(new ChoiceFormat(style).getFormats())
                            .map(String::valueOf)
                            .toList()
                    : List.of();
        }
    }

    /** Whether a text looks as if it were written for arguments. */
    public static boolean hasPlaceholder(String text) {
        return NUMBERED.matcher(text).find();
    }

    /** Throws {@link BrokenMessageException} if the JDK would fail on the text or one of its branches, or cut it short. */
    public static SpringPattern of(String text) {
        return checked(text, 0);
    }

    private static SpringPattern checked(String text, int depth) {
        SpringPattern pattern = read(text, false);
        try {
            new MessageFormat(text, Locale.ROOT).getFormats();
        } catch (RuntimeException e) {
            throw new BrokenMessageException(Excerpt.ofCause(e).replaceFirst("\\.$", ""), e);
        }
        if (!pattern.isComplete || depth > Limits.NESTING) {
            throw new BrokenMessageException(
                    pattern.isComplete ? "it nests too deeply" : "a placeholder is not closed", null);
        }
        for (Placeholder placeholder : pattern.placeholders) {
            if (placeholder.type.equals("choice") && placeholder.branches().isEmpty()) {
                throw new BrokenMessageException("the choice of {" + placeholder.index + "} has no branch", null);
            }
            placeholder.branches().stream()
                    .filter(branch -> branch.contains("{"))
                    .forEach(branch -> checked(branch, depth + 1));
        }
        return pattern;
    }

    /** The text with its lone apostrophes doubled: those that do not quote a brace on purpose. It stays as it is if that would break it. */
    public static String withApostrophesKept(String text) {
        SpringPattern meant = read(text, true);
        if (meant.equals(read(text, false))) {
            return text;
        }
        StringBuilder mended = new StringBuilder();
        for (int i = 0; i < meant.texts.size(); i++) {
            mended.append(meant.texts.get(i).replace("'", "''").replaceAll("[{}][{}']*+", "'$0'"));
            if (i < meant.placeholders.size()) {
                Placeholder next = meant.placeholders.get(i);
                mended.append('{')
                        .append(next.index)
                        .append(next.type.isEmpty() ? "" : "," + next.type)
                        .append(next.style.isEmpty() ? "" : "," + next.style)
                        .append('}');
            }
        }
        try {
            of(mended.toString());
            return meant.isComplete ? mended.toString() : text;
        } catch (BrokenMessageException quotedOnPurpose) {
            return text;
        }
    }

    /** Checks nothing. */
    static SpringPattern read(String text, boolean keepsLoneApostrophes) {
        List<String> texts = new ArrayList<>();
        List<Placeholder> placeholders = new ArrayList<>();
        List<String> quoted = new ArrayList<>();
        StringBuilder fixed = new StringBuilder();
        int at = 0;
        while (at >= 0 && at < text.length()) {
            char c = text.charAt(at);
            if (c == '{') {
                at = placeholder(text, at + 1, placeholders);
                if (at >= 0) {
                    texts.add(fixed.toString());
                    fixed.setLength(0);
                }
            } else if (text.startsWith("''", at)) {
                fixed.append(c);
                at += 2;
            } else if (c == '\'' && !(keepsLoneApostrophes && isLone(text, at))) {
                int end = quote(text, at + 1, fixed);
                quoted.add((at == 0 ? " " : "") + text.substring(Math.max(0, at - 1), end));
                at = end;
            } else {
                fixed.append(c);
                at++;
            }
        }
        texts.add(fixed.toString());
        return new SpringPattern(texts, placeholders, quoted, at >= 0);
    }

    private static boolean isLone(String text, int at) {
        return !MEANT_QUOTE
                .matcher(text)
                .useTransparentBounds(true)
                .region(at, text.length())
                .lookingAt();
    }

    /** Returns where the quote ends. */
    private static int quote(String text, int from, StringBuilder fixed) {
        int at = from;
        while (at < text.length() && (text.charAt(at) != '\'' || text.startsWith("''", at))) {
            fixed.append(text.charAt(at));
            at += text.charAt(at) == '\'' ? 2 : 1;
        }
        return Math.min(at + 1, text.length());
    }

    /** Returns where the placeholder ends, or -1. */
    private static int placeholder(String text, int from, List<Placeholder> placeholders) {
        List<String> parts = new ArrayList<>();
        int start = from;
        int depth = 0;
        boolean inQuote = false;
        for (int at = from; at < text.length(); at++) {
            char c = text.charAt(at);
            if (inQuote || c == '\'') {
                inQuote ^= c == '\'';
            } else if (c == ',' && parts.size() < 2) {
                parts.add(text.substring(start, at));
                start = at + 1;
            } else if (c == '}' && depth == 0) {
                parts.addAll(List.of(text.substring(start, at), "", ""));
                String type = parts.get(1).trim().toLowerCase(Locale.ROOT);
                placeholders.add(new Placeholder(parts.get(0), type, type.isEmpty() ? "" : parts.get(2)));
                return at + 1;
            } else {
                depth += c == '{' ? 1 : c == '}' ? -1 : 0;
            }
        }
        return -1;
    }
}
