package dev.i18nboot.spring.internal.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a URL's query by hand: a servlet's {@code getParameter} would also consume a form's body. */
public final class QueryString {

    private QueryString() {}

    /** The decoded values of a parameter. Malformed ones are skipped. */
    public static List<String> values(@Nullable String query, String name) {
        List<String> values = new ArrayList<>();
        for (String pair : query == null || name.isEmpty() ? new String[0] : query.split("&", -1)) {
            if (pair.startsWith(name + "=")) {
                decode(pair.substring(name.length() + 1)).ifPresent(values::add);
            }
        }
        return values;
    }

    /** The query, with its {@code ?}, in which a parameter has this value, or none. The value must need no encoding. */
    public static String with(@Nullable String query, String name, @Nullable String value) {
        String pairs = Stream.concat(
                        Stream.of(requireNonNullElse(query, "").split("&", -1))
                                .filter(pair -> !pair.isEmpty() && !pair.equals(name) && !pair.startsWith(name + "=")),
                        Stream.ofNullable(value == null ? null : name + "=" + value))
                .collect(Collectors.joining("&"));
        return pairs.isEmpty() ? "" : "?" + pairs;
    }

    private static Optional<String> decode(String value) {
        try {
            return Optional.of(URLDecoder.decode(value, UTF_8));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
