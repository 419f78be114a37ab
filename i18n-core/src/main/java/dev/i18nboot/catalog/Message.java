package dev.i18nboot.catalog;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.message.UnusedMarks;
import dev.i18nboot.internal.names.MessageIds;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One message of a {@link Catalog}, with its unformatted text. Immutable.
 *
 * <pre>{@code
 * Message.of("cart.title", "Warenkorb").withLine(12).withNotes(List.of("The page's heading"))
 * }</pre>
 */
public final class Message {
    private final String key;
    private final @Nullable String text;
    private final int line;
    private final @Nullable Plural plural;
    private final Supplier<Details> details;

    private record Plural(String id, List<String> forms, LongUnaryOperator rule) {}

    /** What translators need and look-ups do not. */
    record Details(List<String> notes, @Nullable String source) implements Supplier<Details> {
        static final Details NONE = new Details(List.of(), null);

        @Override
        public Details get() {
            return this;
        }
    }

    private Message(String key, @Nullable String text, int line, @Nullable Plural plural, Supplier<Details> details) {
        this.key = key;
        this.text = text;
        this.line = line;
        this.plural = plural;
        this.details = details;
    }

    /** A message with a text. Look-ups pass over an empty one. */
    public static Message of(String id, String text) {
        return new Message(requireNonNull(id, "id"), requireNonNull(text, "text"), 0, null, Details.NONE);
    }

    /** A message that is listed but has no text yet. */
    public static Message untranslated(String id) {
        return new Message(requireNonNull(id, "id"), null, 0, null, Details.NONE);
    }

    /** A copy under a context (gettext's {@code msgctxt}), or under none. */
    public Message withContext(@Nullable String context) {
        return new Message(MessageIds.key(context, id()), text, line, plural, details);
    }

    /** A copy that lies on this line of its file, counted from 1. */
    public Message withLine(int line) {
        return new Message(key, text, line, plural, details);
    }

    /** A copy with these comments for translators. */
    public Message withNotes(List<String> notes) {
        return withDetails(new Details(List.copyOf(notes), source()));
    }

    /** A copy that holds the source text beside its translation, as XLIFF does. */
    public Message withSource(@Nullable String source) {
        return withDetails(new Details(notes(), source));
    }

    /**
     * A copy with numbered plural forms in place of its text, as gettext has them. An ICU plural needs none of this: it is one text.
     *
     * @param pluralId the id's plural, gettext's {@code msgid_plural}
     * @param rule gives the index of the form for a count that is not negative
     */
    public Message withPluralForms(String pluralId, List<String> forms, LongUnaryOperator rule) {
        return new Message(
                key,
                null,
                line,
                new Plural(requireNonNull(pluralId, "pluralId"), List.copyOf(forms), requireNonNull(rule, "rule")),
                details);
    }

    /** The id that code asks for. */
    public String id() {
        return MessageIds.idOf(key);
    }

    /** The context, or null. */
    public @Nullable String context() {
        int separator = key.indexOf(MessageIds.CONTEXT_SEPARATOR);
        return separator < 0 ? null : key.substring(0, separator);
    }

    /** What tells it from the other messages of its catalog: the id, or the context, U+0004 and the id. */
    public String key() {
        return key;
    }

    /** The text, or null if it is untranslated. Of plural forms, the one for a count of 1. */
    public @Nullable String text() {
        return text(1);
    }

    /** The plural form for a count, or null if that is absent or empty. A message without forms has one text for every count. */
    public @Nullable String text(long count) {
        if (plural == null) {
            return text;
        }
        long index = formIndex(count);
        return index >= 0
                        && index < plural.forms.size()
                        && !plural.forms.get((int) index).isEmpty()
                ? plural.forms.get((int) index)
                : null;
    }

    /** The plural forms, or else the one text. Empty if it is untranslated. */
    public List<String> forms() {
        return plural != null ? plural.forms : text != null ? List.of(text) : List.of();
    }

    /** The index that the plural rule gives for a count. A faulty rule may give one that {@link #forms()} lacks. */
    public long formIndex(long count) {
        return plural == null ? 0 : plural.rule.applyAsLong(count == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(count));
    }

    /** The id's plural, or null if the message has no plural forms. */
    public @Nullable String pluralId() {
        return plural == null ? null : plural.id;
    }

    /** The line in its file, or 0 if it has none. */
    public int line() {
        return line;
    }

    /**
     * The comments for translators.
     *
     * @throws CatalogException if they are {@linkplain Catalog.Builder#detailsFrom read on demand}, and that fails
     */
    public List<String> notes() {
        return details.get().notes();
    }

    /**
     * The source text, where the catalog holds one beside the translation; else null.
     *
     * @throws CatalogException as {@link #notes()} does
     */
    public @Nullable String source() {
        return details.get().source();
    }

    Message withDetails(Supplier<Details> details) {
        return new Message(key, text, line, plural, details);
    }

    /** Whether its key, text and line are all that there is to it. */
    @SuppressWarnings("ReferenceEquality") // equals would read the details
    boolean isBare() {
        return plural == null && details == Details.NONE;
    }

    boolean isTranslated() {
        return plural != null
                ? plural.forms.stream().anyMatch(form -> !form.isEmpty())
                : text != null && !text.isEmpty();
    }

    Message withoutUnusedMarks() {
        if (plural != null) {
            return withPluralForms(
                    plural.id, plural.forms.stream().map(UnusedMarks::strip).toList(), plural.rule);
        }
        return text != null && UnusedMarks.isMarked(text)
                ? new Message(key, UnusedMarks.strip(text), line, null, details)
                : this;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Message that
                && key.equals(that.key)
                && Objects.equals(text, that.text)
                && line == that.line
                && Objects.equals(plural, that.plural)
                && details.get().equals(that.details.get());
    }

    @Override
    public int hashCode() {
        return Objects.hash(key, text);
    }

    @Override
    public String toString() {
        return key + "=" + (plural != null ? plural.forms : text);
    }
}
