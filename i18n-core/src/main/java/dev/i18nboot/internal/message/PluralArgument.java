package dev.i18nboot.internal.message;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.internal.values.LocaleFormats;
import dev.i18nboot.internal.values.PluralKeyword;
import dev.i18nboot.internal.values.Plurals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code {n, plural, ...}} and {@code {n, selectordinal, ...}}. */
final class PluralArgument extends Argument {

    private static final Branch[] NONE = {};

    private final boolean ordinal;
    private final double offset;
    private final Branch[] exact;
    /** By the keyword's ordinal, with "other" wherever the message has no branch. */
    private final Node[] byKeyword;

    private final @Nullable NumberArgument shownAs;
    /** The fast path: the texts before and after {@code #} for each keyword. The second is null in a branch without it, and both in one with anything more. */
    private final @Nullable String[] aroundCount;

    private final String before;
    private final String after;

    PluralArgument(String name, boolean ordinal, double offset, List<Branch> branches) {
        super(name);
        this.ordinal = ordinal;
        this.offset = offset;
        Branch[] numbered = branches.stream()
                .filter(branch -> !Double.isNaN(branch.number()))
                .toArray(Branch[]::new);
        this.exact = numbered.length == 0 ? NONE : numbered;
        Branch[] all = branches.toArray(Branch[]::new);
        Node other = requireNonNull(Branch.find(all, "other"));
        this.byKeyword = Stream.of(PluralKeyword.values())
                .map(keyword -> requireNonNullElse(Branch.find(all, keyword.selector()), other))
                .toArray(Node[]::new);
        this.shownAs = firstStyled(name, other);
        this.aroundCount = aroundCount();
        this.before = "";
        this.after = "";
    }

    private PluralArgument(PluralArgument plain, String before, String after) {
        super(plain.name);
        Map<Node, Node> extended = new HashMap<>();
        UnaryOperator<Node> extend =
                branch -> extended.computeIfAbsent(branch, key -> Sequence.around(before, key, after));
        this.ordinal = plain.ordinal;
        this.offset = plain.offset;
        this.exact = plain.exact.length == 0
                ? NONE
                : Stream.of(plain.exact)
                        .map(branch -> new Branch(branch.selector(), branch.number(), extend.apply(branch.message())))
                        .toArray(Branch[]::new);
        this.byKeyword = Stream.of(plain.byKeyword).map(extend).toArray(Node[]::new);
        this.shownAs = plain.shownAs;
        this.aroundCount = aroundCount();
        this.before = before + plain.before;
        this.after = plain.after + after;
    }

    private @Nullable String[] aroundCount() {
        @Nullable String[] texts = new String[2 * byKeyword.length];
        // One string for equal texts, which keeps a message in fewer of the processor's cache lines.
        Map<String, String> distinct = new HashMap<>();
        for (int i = 0; i < byKeyword.length && !ordinal && offset == 0 && shownAs == null; i++) {
            List<String> parts = Sequence.aroundCount(byKeyword[i]);
            for (int part = 0; part < parts.size(); part++) {
                texts[2 * i + part] = distinct.computeIfAbsent(parts.get(part), text -> text);
            }
        }
        return texts;
    }

    /** This plural with the text around it copied into each branch, so that a call joins its parts only once. */
    PluralArgument between(String before, String after) {
        return new PluralArgument(this, before, after);
    }

    /** How much text has been copied into each branch. */
    int repeated() {
        return before.length() + after.length();
    }

    @Override
    String inPlace(String standIn) {
        return before + standIn + after;
    }

    /** ICU picks the form for the number as the "other" branch first shows it, so "1.00" is not "one" in English. */
    private static @Nullable NumberArgument firstStyled(String name, Node other) {
        for (Node part : Sequence.values(other).toList()) {
            if (part instanceof NumberArgument number && number.name.equals(name)) {
                return number;
            }
            if (part instanceof Node.PluralNumber || (part instanceof BareArgument bare && bare.name.equals(name))) {
                return null;
            }
        }
        return null;
    }

    @Override
    public @Nullable String @Nullable [] aroundFirstCount() {
        return position == 0 && exact.length == 0 ? aroundCount : null;
    }

    @Override
    String formatValue(Object value, Scope scope) {
        boolean isExact =
                exact.length > 0 && value instanceof Number number && exactBranch(number.doubleValue()) != null;
        String text = isExact ? null : formatCount(aroundCount, value, scope.formats);
        return text != null ? text : formatAnyNumber(value, scope);
    }

    private String formatAnyNumber(Object value, Scope scope) {
        Number number = Numbers.of(value);
        if (number == null) {
            return mismatch(value, scope, "a number");
        }
        Number outer = scope.pluralNumber;
        scope.pluralNumber = offset == 0 ? number : (Number) (number.doubleValue() - offset);
        String text = choose(number.doubleValue(), scope.formats).format(scope);
        scope.pluralNumber = outer;
        return text;
    }

    private @Nullable Node exactBranch(double number) {
        for (Branch branch : exact) {
            if (branch.number() == number) {
                return branch.message();
            }
        }
        return null;
    }

    private Node choose(double number, LocaleFormats formats) {
        Node named = exactBranch(number);
        if (named != null) {
            return named;
        }
        Plurals plurals = formats.plurals(ordinal);
        PluralKeyword keyword = shownAs == null || shownAs.plain
                ? plurals.keyword(number - offset, formats)
                : plurals.keyword(number - offset, shownAs.styleIn(formats));
        return byKeyword[keyword.index()];
    }
}
