package dev.i18nboot.internal.check;

import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.Message;
import java.util.Set;

/** Collects the findings about one message, each once. */
record TextFindings(Message message, String location, Set<Finding> all) {
    void add(TextRule rule, String description) {
        add(rule, rule.severity, description);
    }

    void add(TextRule rule, Finding.Severity severity, String description) {
        all.add(new Finding(rule.id(), severity, description, location, message.line(), message.id()));
    }
}
