package dev.i18nboot.cli.internal.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one source file holds.
 *
 * @param notes comments for translators, by the line that they end on
 */
record FileFindings(List<Call> calls, Map<String, Text> constants, Map<Integer, String> notes) {

    FileFindings() {
        this(new ArrayList<>(), new HashMap<>(), new HashMap<>());
    }

    /** The comment on a line or just above it. */
    @Nullable
    String noteAt(int line) {
        return notes.containsKey(line)
                        || calls.stream().anyMatch(call -> notes.containsKey(line - 1) && call.line() == line - 1)
                ? notes.get(line)
                : notes.get(line - 1);
    }
}
