package dev.i18nboot.cli.internal.proof;

import dev.i18nboot.cli.internal.found.Text;
import dev.i18nboot.cli.internal.source.PartialText;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The prefixes, suffixes and templates of ids in a text of any language: {@code 'status.' + name}, <code>status.${name}</code>. */
final class Fragments {

    private static final String PLACE =
            "__\\$\\{[^}\\n]{0,200}+}__|[$#*]\\{[^}\\n]{0,200}+}|\\{\\{[^}\\n]{0,200}+}}+|\\{[\\w.]{0,40}+}|<%=[^%\\n]{0,200}+%>|\\$\\w++|%(?:\\(\\w++\\)|[\\d$]*+)[sd]";
    private static final Pattern PLACES = Pattern.compile(PLACE);
    private static final Pattern RUN = Pattern.compile("(?:" + PLACE + "|[\\p{L}\\p{N}.:/-]++|_)++");
    private static final Pattern PLAIN_RUN = Pattern.compile("[\\p{L}\\p{N}_.:/-]++");
    private static final Pattern JOINED_AFTER =
            Pattern.compile("\\s*+(?:\\+|\\|\\||~|\\.concat\\(|\\)\\s*+\\.append\\(|\\.\\s*+\\$)");
    private static final Pattern PLACE_AT_SEPARATOR = Pattern.compile("[._-]\0|\0[._-]");
    private static final String QUOTES = "'\"`|";
    private static final String SEPARATORS = "._-:/";

    /** The texts between quotes that could be ids. */
    final Set<String> quoted = new HashSet<>();

    final Set<PartialText> shapes = new HashSet<>();

    private final String text;

    Fragments(String text) {
        this.text = text;
        Matcher run = RUN.matcher(text);
        while (run.find()) {
            boolean hasPlaces =
                    IntStream.range(run.start(), run.end()).anyMatch(i -> "${%".indexOf(text.charAt(i)) >= 0);
            add(run.start(), run.end(), hasPlaces);
            if (hasPlaces) {
                // An expression in a place has strings of its own.
                PLAIN_RUN
                        .matcher(text)
                        .region(run.start(), run.end())
                        .results()
                        .forEach(inner -> add(inner.start(), inner.end(), false));
            }
        }
    }

    /** Whether it says enough to be meant for ids. A word or two between unknown parts is prose. */
    static boolean isTelling(PartialText shape) {
        String written = shape.toString();
        boolean isProse = written.startsWith("*") && written.endsWith("*") && written.contains(" ");
        return shape.pieces().size() > 1
                && !isProse
                && shape.letters() >= (written.chars().anyMatch(Fragments::isSeparator) ? 1 : 3);
    }

    private void add(int start, int end, boolean hasPlaces) {
        boolean opens = isQuote(start - 1);
        boolean closes = isQuote(end) || (text.startsWith("\\", end) && isQuote(end + 1));

        boolean isSetting = isSeparator(text.charAt(end - 1)) && isWholeValue(start, end);
        if (!opens && !closes && !hasPlaces && !isSetting) {
            return;
        }
        String run = text.substring(start, end);
        String shape = hasPlaces ? PLACES.matcher(run).replaceAll(Text.UNKNOWN) : run;
        boolean whole = opens && closes;
        if (whole) {
            quoted.add(run);
        } else if (hasPlaces
                && !PLACE_AT_SEPARATOR.matcher(shape).find()
                && !opens
                && !text.startsWith("{", start - 1)) {
            return;
        }
        boolean goesOn = isSetting
                || (whole && isSeparator(text.charAt(end - 1)))
                || (closes
                        && !text.startsWith(" ", start - 1)
                        && JOINED_AFTER
                                .matcher(text)
                                .region(end + 1, text.length())
                                .lookingAt());
        boolean follows = (whole && isSeparator(text.charAt(start)))
                || (opens && !text.startsWith(" ", end) && isJoinedBefore(start - 1));
        shape = (follows ? Text.UNKNOWN : "") + shape + (goesOn ? Text.UNKNOWN : "");
        // What stands before a colon may be a category or a namespace.
        Stream.of(shape, shape.substring(shape.lastIndexOf(':') + 1))
                .map(PartialText::of)
                .filter(Fragments::isTelling)
                .forEach(shapes::add);
    }

    private static boolean isSeparator(int c) {
        return SEPARATORS.indexOf(c) >= 0;
    }

    private boolean isQuote(int index) {
        return index >= 0 && index < text.length() && QUOTES.indexOf(text.charAt(index)) >= 0;
    }

    private int lastBefore(int index) {
        int at = index - 1;
        while (at >= 0 && Character.isWhitespace(text.charAt(at))) {
            at--;
        }
        return at;
    }

    private boolean isJoinedBefore(int quote) {
        int end = lastBefore(quote) + 1;
        return Stream.of("+", "+=", "||", "~", "concat(", "append(")
                .anyMatch(sign -> text.startsWith(sign, end - sign.length()));
    }

    /** As in {@code prefix: status.} or {@code <prefix>status.</prefix>}. A key of YAML ends with its colon. */
    private boolean isWholeValue(int start, int end) {
        int before = lastBefore(start);
        return text.charAt(end - 1) != ':'
                && before >= 0
                && ":=>".indexOf(text.charAt(before)) >= 0
                && (end == text.length() || "\r\n<".indexOf(text.charAt(end)) >= 0);
    }
}
