package dev.i18nboot.spring.internal.messagesource;

import dev.i18nboot.internal.engine.Lookup;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One code that the bridge is asked for, with the steps of looking it up in the catalogs. */
record Message(Lookup lookup, String category, String id, boolean qualified, Map<String, ?> parameters) {

    @Nullable
    String translation() {
        return lookup.translation(category, id, parameters);
    }

    @Nullable
    String reportMissing() {
        return lookup.reportMissing(category, id, null, parameters);
    }

    @Nullable
    String sourceText() {
        return lookup.sourceText(category, id, parameters);
    }

    String formatId() {
        return lookup.formatId(category, id, parameters);
    }

    boolean isListed() {
        return lookup.isListed(id);
    }
}
