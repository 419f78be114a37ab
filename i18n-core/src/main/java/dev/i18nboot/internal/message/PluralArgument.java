package dev.i18nboot.internal.message;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.locale.LocaleFormats;
import dev.i18nboot.internal.locale.NumberStyle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code {n, plural, ...}} and {@code {n, selectordinal, ...}}. */
final class PluralArgument extends Argument {

    private final boolean ordinal;
    private final double offset;
    private final Branch[] exact;
    private final Branch[] keywords;
    private final Node other;
    private final @Nullable NumberArgument shownAs;

    PluralArgument(String name, boolean ordinal, double offset, List<Branch> branches) {
        super(name);
        this.ordinal = ordinal;
        this.offset = offset;
        this.exact = branches.stream()
                .filter(branch -> !Double.isNaN(branch.number()))
                .toArray(Branch[]::new);
        this.keywords = branches.stream()
                .filter(branch -> Double.isNaN(branch.number()))
                .toArray(Branch[]::new);
        this.other = requireNonNull(Branch.find(keywords, "other"));
        this.shownAs = firstStyled(name, other);
    }

    /** ICU picks the form for the number as the "other" branch first shows it, so "1.00" is not "one" in English. */
    private static @Nullable NumberArgument firstStyled(String name, Node other) {
        for (Node part : other instanceof Node.Sequence sequence ? sequence.parts : new Node[] {other}) {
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
    void appendValue(StringBuilder out, Object value, Scope scope) {
        Number number = Numbers.of(value);
        if (number == null) {
            appendMismatch(out, value, scope, "a number");
            return;
        }
        Number outer = scope.pluralNumber;
        scope.pluralNumber = offset == 0 ? number : (Number) (number.doubleValue() - offset);
        choose(number.doubleValue(), scope.formats).append(out, scope);
        scope.pluralNumber = outer;
    }

    private Node choose(double number, LocaleFormats formats) {
        for (Branch branch : exact) {
            if (branch.number() == number) {
                return branch.message();
            }
        }
        NumberStyle style = shownAs == null ? formats.number() : shownAs.styleIn(formats);
        Node message = Branch.find(keywords, formats.plurals(ordinal).keyword(number - offset, style));
        return message != null ? message : other;
    }
}
