package dev.i18nboot.internal.chain;

import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.message.PseudoLocale;
import dev.i18nboot.internal.text.PreparedText;
import dev.i18nboot.internal.text.TextPreparer;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A source-language layer whose texts are disguised. */
public record PseudoLayer(TextLayer source, TextPreparer preparer, PseudoLocale pseudo) implements TextLayer {
    @Override
    public Locale locale() {
        return source.locale();
    }

    @Override
    public String location() {
        return source.location();
    }

    @Override
    public @Nullable PreparedText prepared(String category, String key) {
        Message message = stored(category, key);
        if (message != null && message.pluralId() != null) {
            return new PreparedText.Plural(
                    message, message.forms().stream().map(preparer::prepare).toList());
        }
        String text = message == null ? null : message.text();
        return text == null || text.isEmpty() ? null : preparer.prepare(text);
    }

    @Override
    public @Nullable Message stored(String category, String key) {
        Message message = source.stored(category, key);
        if (message == null || message.forms().isEmpty()) {
            return message;
        }
        List<String> forms = message.forms().stream()
                .map(form -> form.isEmpty() ? form : preparer.disguise(form, pseudo))
                .toList();
        String pluralId = message.pluralId();
        return pluralId != null
                ? message.withPluralForms(pluralId, forms, message::formIndex)
                : Message.of(key, forms.get(0)).withLine(message.line());
    }
}
