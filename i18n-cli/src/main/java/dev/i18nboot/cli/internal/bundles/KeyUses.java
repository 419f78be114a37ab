package dev.i18nboot.cli.internal.bundles;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.cli.internal.found.Call;
import dev.i18nboot.cli.internal.proof.Frameworks;
import dev.i18nboot.cli.internal.source.Usages;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How the code asks for one key. Spring reads a text as a pattern only for a call with arguments, so that decides what it shows.
 *
 * @param exact the look-ups that name the key
 * @param computed those whose partly computed id fits it
 * @param alwaysFormats {@code spring.messages.always-use-message-format}
 * @param jstlIsUsual whether most look-ups with arguments in the project are JSTL's, so that one out of sight probably is too
 */
public record KeyUses(
        String key, List<Usages.Use> exact, List<Usages.Use> computed, boolean alwaysFormats, boolean jstlIsUsual) {
    /** Spring passes the field, and then the constraint's attributes. */
    private static final int ARGUMENTS_OF_AN_ERROR = 4;

    public Stream<Usages.Use> all() {
        return Stream.concat(exact.stream(), computed.stream());
    }

    public boolean isConstraints() {
        return Frameworks.isProvidersId(key) || all().anyMatch(use -> use.form() == Call.Form.CONSTRAINT);
    }

    /** A bare {@code Size} that a template asks for is a label. */
    private boolean isErrorCode() {
        return Frameworks.isErrorCode(key) && exact.stream().allMatch(use -> use.form() == Call.Form.ERROR);
    }

    /** The positions that some look-up is known to fill. */
    public Set<String> positions() {
        return isErrorCode()
                ? Call.positions(ARGUMENTS_OF_AN_ERROR)
                : all().flatMap(use -> requireNonNullElse(use.parameters(), Set.<String>of()).stream())
                        .filter(name -> name.matches("\\d+"))
                        .collect(Collectors.toSet());
    }

    /** Whether Spring is known to read it as a pattern for some look-up. */
    public boolean isFormatted() {
        return alwaysFormats
                || isErrorCode()
                || all().anyMatch(use -> use.form() == Call.Form.FILLED
                        || (use.form() != Call.Form.PATTERN
                                && use.parameters() != null
                                && !use.parameters().isEmpty()));
    }

    /** Whether some look-up passes arguments that cannot be seen, which may be none. */
    public boolean mayBeFormatted() {
        return all().anyMatch(use ->
                use.parameters() == null && use.form() != Call.Form.PATTERN && use.form() != Call.Form.CONSTRAINT);
    }

    /** Whether some look-up gets the text as it is written, or probably does. */
    public boolean isFetchedAsWritten() {
        return !alwaysFormats && (isPresumedJstls() || all().anyMatch(KeyUses::fetchesAsWritten));
    }

    /** Whether that is so for every look-up. A computed id that passes nothing is no proof of it, since it may only happen to fit. */
    public boolean isOnlyFetchedAsWritten() {
        return !isFormatted()
                && all().allMatch(KeyUses::fetchesAsWritten)
                && (isPresumedJstls()
                        || !exact.isEmpty()
                        || computed.stream().anyMatch(use -> use.form() == Call.Form.PATTERN));
    }

    /** Whether some look-up that names it passes nothing. */
    public boolean isShownAsWritten() {
        return !alwaysFormats && exact.stream().anyMatch(use -> Set.of().equals(use.parameters()));
    }

    public boolean isPresumedJstls() {
        return jstlIsUsual && !isErrorCode() && all().findAny().isEmpty();
    }

    static boolean fetchesAsWritten(Usages.Use use) {
        return use.form() == Call.Form.PATTERN || Set.of().equals(use.parameters());
    }
}
