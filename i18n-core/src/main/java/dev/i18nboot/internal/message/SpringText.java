package dev.i18nboot.internal.message;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.names.Arguments;
import dev.i18nboot.internal.support.BoundedCache;
import dev.i18nboot.internal.support.Excerpt;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A catalog's text under {@code formatter: spring}. As in a bundle, it is a pattern only for a call that has arguments. Spring
 * has no names for those, so a call with named parameters fills in each <code>{name}</code> and nothing else.
 */
final class SpringText extends CompiledMessage {
    private static final int MAX_LOCALES = 16;
    private static final int MAX_POSITION = 1000;
    private static final Pattern NAMED = Pattern.compile("(?<!')\\{\\p{L}[\\p{L}\\p{N}_.-]*+}");

    private final String text;
    private final boolean hasNames;
    private final CompiledMessage simple;
    private final BoundedCache<Locale, SpringMessage> byLocale = new BoundedCache<>(MAX_LOCALES);

    SpringText(String text) {
        this.text = text;
        this.hasNames = NAMED.matcher(text).find();
        this.simple = SimpleCompiler.compile((text.contains("{0}") ? text.replace("''", "'") : text)
                .replace("${validatedValue}", "{validatedValue}"));
    }

    @Override
    public String format(Scope scope) {
        Map<String, ?> named = scope.named();
        if (named != null && !isPositional(named)) {
            return named.isEmpty() ? text : simple.format(scope);
        }
        try {
            return byLocale.get(scope.formats.locale(), locale -> new SpringMessage(text, locale))
                    .format(named != null ? positional(named) : requireNonNull(scope.positional()));
        } catch (RuntimeException e) {
            throw new BrokenMessageException(Excerpt.ofCause(e), e);
        }
    }

    /** A constraint passes numbers beside its names, and Spring formats its message only if that has a placeholder for one. */
    private boolean isPositional(Map<String, ?> named) {
        return !hasNames
                && named.containsKey("0")
                && (SpringPattern.hasPlaceholder(text)
                        || named.keySet().stream().allMatch(name -> Arguments.position(name) >= 0));
    }

    private static @Nullable Object[] positional(Map<String, ?> named) {
        int last = named.keySet().stream()
                .mapToInt(Arguments::position)
                .filter(position -> position < MAX_POSITION)
                .max()
                .orElse(0);
        return IntStream.rangeClosed(0, last)
                .mapToObj(i -> named.get(Integer.toString(i)))
                .toArray();
    }
}
