package dev.i18nboot.cli.internal.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What one source file holds.
 *
 * @param notes comments for translators, by the line that they end on
 * @param mentions every string, and the names of annotated fields
 */
record FileFindings(List<Call> calls, Map<String, Text> constants, Map<Integer, String> notes, Set<String> mentions) {

    FileFindings() {
        this(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new HashSet<>());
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
