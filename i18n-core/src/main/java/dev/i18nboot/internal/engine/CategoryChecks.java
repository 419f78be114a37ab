package dev.i18nboot.internal.engine;

import dev.i18nboot.catalog.Finding;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.check.TextRules;
import dev.i18nboot.internal.language.Language;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Runs the rules on the texts of one category, each beside its source text. */
record CategoryChecks(Setup setup, String category, CategoryIndex index) {
    List<Finding> checkAll() {
        List<Finding> findings = new ArrayList<>();
        index.catalogs().filter(catalog -> !catalog.isFromLibrary()).forEach(catalog -> {
            TextRules rules = rules(catalog.language());
            for (Message message : catalog.messages()) {
                String inCatalogs = sourceText(message);
                String source = inCatalogs != null ? inCatalogs : TextRules.sourceIn(message, false);
                boolean isTheSource = inCatalogs != null
                        && inCatalogs.equals(message.text())
                        && Language.of(catalog.language()).isSameLanguage(Language.of(index.sourceLanguage()));
                findings.addAll(rules.check(message, isTheSource ? null : source, catalog.location()));
            }
        });
        return findings;
    }

    List<Finding> check(String key, Locale language, String text) {
        Message message = Message.of(key, text);
        // Of plural forms, that for many has the most placeholders.
        String inCatalogs = stored(key, 2);
        return rules(language).check(message, inCatalogs != null ? inCatalogs : TextRules.sourceIn(message, true), "");
    }

    private @Nullable String sourceText(Message message) {
        return stored(message.key(), 1);
    }

    private @Nullable String stored(String key, long count) {
        String text = index.in(index.sourceLanguage()).translations.stored(category, key, count);
        return text == null || text.isEmpty() ? null : text;
    }

    private TextRules rules(Locale language) {
        return TextRules.of(Language.of(language))
                .withFormatter(index.idPreparer().formatter())
                .withCurrency(setup.settings.formats().currency() != null);
    }
}
