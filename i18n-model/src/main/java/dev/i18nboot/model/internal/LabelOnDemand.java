package dev.i18nboot.model.internal;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A violation's parameters, for a look-up that may find no text or one without the label. Translating the label can report a miss, so
 * that waits until the label is read. To a formatter or a translator of the application's, this is a map of ordinary values.
 */
final class LabelOnDemand extends AbstractMap<String, @Nullable Object> {
    private Map<String, @Nullable Object> values;

    /** Null once the label is among the values: a translator may keep this map as a cache's key. */
    private @Nullable Violation unlabelled;

    private @Nullable RuntimeException failure;

    private LabelOnDemand(Violation violation) {
        this.values = violation.parametersWithEmptyLabel();
        this.unlabelled = violation;
    }

    /** What a listener throws for the label is thrown afterwards, since a formatter would blame its text for it. */
    static @Nullable String during(Violation violation, Function<Map<String, ?>, @Nullable String> lookup) {
        LabelOnDemand parameters = new LabelOnDemand(violation);
        String text = lookup.apply(parameters);
        if (parameters.failure != null) {
            throw parameters.failure;
        }
        return text;
    }

    private Map<String, @Nullable Object> withLabel() {
        Violation violation = unlabelled;
        if (violation != null) {
            unlabelled = null;
            try {
                values = violation.parameters();
            } catch (RuntimeException e) {
                failure = e;
            }
        }
        return values;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        return (unlabelled != null && unlabelled.isLabel(name) ? withLabel() : values).get(name);
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return values.containsKey(name);
    }

    @Override
    public int size() {
        return values.size();
    }

    @Override
    public Set<String> keySet() {
        return Collections.unmodifiableSet(values.keySet());
    }

    @Override
    public Set<Map.Entry<String, @Nullable Object>> entrySet() {
        return withLabel().entrySet();
    }
}
