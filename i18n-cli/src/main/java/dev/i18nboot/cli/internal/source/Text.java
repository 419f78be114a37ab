package dev.i18nboot.cli.internal.source;

import dev.i18nboot.internal.support.Limits;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A string in source code: literal parts, constants that may lie in other files, and parts known only at run time. */
record Text(List<Object> parts) {

    /** Stands for a run-time part in a resolved text. */
    static final String UNKNOWN = "\0";

    static final Text COMPUTED = of(UNKNOWN);

    /** The full names that a constant may have, the likeliest first. */
    record Constant(List<String> candidates) {}

    static Text of(Object part) {
        return new Text(List.of(part));
    }

    Text plus(Text other) {
        return new Text(Stream.concat(parts.stream(), other.parts.stream()).toList());
    }

    String resolve(Map<String, Text> constants, int depth) {
        return parts.stream()
                .map(part -> part instanceof Constant constant
                        ? constant.candidates.stream()
                                .map(constants::get)
                                .filter(text -> text != null && depth < Limits.NESTING)
                                .findFirst()
                                .map(text -> text.resolve(constants, depth + 1))
                                .orElse(UNKNOWN)
                        : part.toString())
                .collect(Collectors.joining());
    }
}
