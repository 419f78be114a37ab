package dev.i18nboot.cli.internal.source;

import dev.i18nboot.cli.internal.found.Text;
import java.util.List;
import java.util.Locale;

/** A text of which only some pieces are known. Anything may stand between two of them. */
public record PartialText(List<String> pieces) {

    /** The text has {@link Text#UNKNOWN} for what is not known. */
    public static PartialText of(String text) {
        return new PartialText(List.of(text.split(Text.UNKNOWN + "+", -1)));
    }

    public boolean fits(String text) {
        String first = pieces.get(0);
        String last = pieces.get(pieces.size() - 1);
        if (pieces.size() == 1 || !text.startsWith(first) || !text.endsWith(last)) {
            return pieces.size() == 1 && text.equals(first);
        }
        int from = first.length();
        for (String piece : pieces.subList(1, pieces.size() - 1)) {
            int at = text.indexOf(piece, from);
            if (at < 0) {
                return false;
            }
            from = at + piece.length();
        }
        return from <= text.length() - last.length();
    }

    public PartialText inLowerCase() {
        return new PartialText(
                pieces.stream().map(piece -> piece.toLowerCase(Locale.ROOT)).toList());
    }

    /** How many letters and digits are known. */
    public long letters() {
        return pieces.stream()
                .flatMapToInt(String::codePoints)
                .filter(Character::isLetterOrDigit)
                .count();
    }

    @Override
    public String toString() {
        return String.join("*", pieces);
    }
}
