package dev.i18nboot.catalog;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.names.CategoryNames;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The messages of one category in one language, from one place. Immutable.
 *
 * <pre>{@code
 * Catalog.of("shop", Locale.GERMAN, "s3://texts/de/shop", Map.of("Cart", "Warenkorb"))
 * }</pre>
 */
public final class Catalog {
    /** Changes lie above the table until they are this many, and this share of it. Then a new table is cheap for each of them. */
    private static final int LOOSE_CHANGES = 256;

    private final Label label;
    private final MessageTable table;
    private final Map<String, Message> changes;
    private final int translated;
    private final @Nullable LateDetails details;

    private record Label(
            String category,
            Locale language,
            String location,
            @Nullable String tenant,
            boolean fromLibrary) {}

    private Catalog(
            Label label,
            MessageTable table,
            Map<String, Message> changes,
            int translated,
            @Nullable LateDetails details) {
        this.label = label;
        this.table = table;
        this.changes = changes;
        this.translated = translated;
        this.details = details;
    }

    /**
     * A catalog of texts by id.
     *
     * @param location where it lies, for logs and findings: a file's name or a URL, without any password
     */
    public static Catalog of(String category, Locale language, String location, Map<String, String> texts) {
        Builder builder = builder(category, language, location);
        texts.forEach((id, text) -> builder.add(text == null ? Message.untranslated(id) : Message.of(id, text)));
        return builder.build();
    }

    /** Starts a catalog whose messages have more than a text. The parameters are those of {@link #of}. */
    public static Builder builder(String category, Locale language, String location) {

        return new Builder(new Label(
                CategoryNames.normalize(requireNonNull(category, "category")),
                requireNonNull(language, "language"),
                requireNonNull(location, "location"),
                null,
                false));
    }

    /** Collects the messages of a catalog. Not for use by several threads. */
    public static final class Builder {
        private final Label label;
        private final MessageTable.Rows rows = new MessageTable.Rows();
        private @Nullable LateDetails details;

        private Builder(Label label) {
            this.label = label;
        }

        /** Adds a message, without Yii's {@code @@} around its text. Of two with one key the later wins, and that is logged. */
        public Builder add(Message message) {
            rows.add(message.withoutUnusedMarks());
            return this;
        }

        /** Takes {@link Message#notes()} and {@link Message#source()} from these messages, once someone asks. Look-ups never do. */
        public Builder detailsFrom(Supplier<List<Message>> messages) {
            details = new LateDetails(requireNonNull(messages, "messages"));
            return this;
        }

        /** The catalog. */
        public Catalog build() {
            return new Catalog(label, new MessageTable(rows, label.location), Map.of(), rows.translated, details);
        }
    }

    /** The category, with {@code /} for any {@code \}. */
    public String category() {
        return label.category;
    }

    /** The language of the texts. */
    public Locale language() {
        return label.language;
    }

    /** The file, table or URL. */
    public String location() {
        return label.location;
    }

    /** The one tenant that gets these texts, or null if everyone does. */
    public @Nullable String tenant() {
        return label.tenant;
    }

    /** Whether it came with a dependency. Then it serves texts, but adds no language to the site and is not checked or counted. */
    public boolean isFromLibrary() {
        return label.fromLibrary;
    }

    /** The message with this {@linkplain Message#key() key}, or null. */
    public @Nullable Message find(String key) {
        Message message = bare(key);
        return message == null ? null : withDetails(message);
    }

    /** All messages, translated or not, in the order in which they were added. */
    public List<Message> messages() {
        return bareMessages().map(this::withDetails).toList();
    }

    /** The {@linkplain Message#key() keys} of all messages. */
    public List<String> keys() {
        return Stream.concat(table.keys(), addedKeys()).toList();
    }

    /** Whether some message has a text that is not empty. */
    public boolean hasTexts() {
        return translated > 0;
    }

    /** A copy that only this tenant gets, above the catalogs that everyone gets. */
    public Catalog withTenant(String tenant) {
        return labelled(requireNonNull(tenant, "tenant"), label.fromLibrary);
    }

    /** A copy that counts as {@linkplain #isFromLibrary() a dependency's}. */
    public Catalog asLibrary() {
        return label.fromLibrary ? this : labelled(label.tenant, true);
    }

    /** A copy in which these messages are added, or replace those with their keys. It shares the others with this catalog. */
    public Catalog with(Collection<Message> messages) {
        Map<String, Message> all = new LinkedHashMap<>(changes);
        int count = translated;
        for (Message given : messages) {
            Message message = given.withoutUnusedMarks();
            Message replaced = all.put(message.key(), message);
            Message before = replaced != null ? replaced : find(message.key());
            count += (message.isTranslated() ? 1 : 0) - (before != null && before.isTranslated() ? 1 : 0);
        }
        Catalog changed = new Catalog(label, table, all, count, details);
        if (all.size() <= LOOSE_CHANGES + table.size() / LOOSE_CHANGES) {
            return changed;
        }
        Builder compact = new Builder(label);
        compact.details = details;
        changed.bareMessages().forEach(compact.rows::add);
        return compact.build();
    }

    /** How many messages it holds at most: a key that was added twice counts twice. */
    public int size() {
        return table.size() + (int) addedKeys().count();
    }

    private Catalog labelled(@Nullable String tenant, boolean fromLibrary) {
        return new Catalog(
                new Label(label.category, label.language, label.location, tenant, fromLibrary),
                table,
                changes,
                translated,
                details);
    }

    private @Nullable Message bare(String key) {
        Message changed = changes.isEmpty() ? null : changes.get(key);
        int index = changed == null ? table.indexOf(key) : -1;
        return index < 0 ? changed : table.get(index);
    }

    private Stream<String> addedKeys() {
        return changes.keySet().stream().filter(key -> table.indexOf(key) < 0);
    }

    private Stream<Message> bareMessages() {
        return Stream.concat(
                table.messages().map(message -> changes.getOrDefault(message.key(), message)),
                changes.values().stream().filter(message -> table.indexOf(message.key()) < 0));
    }

    private Message withDetails(Message message) {
        LateDetails late = details;
        return late == null ? message : message.withDetails(() -> late.of(message.key()));
    }

    /** Whether the other is filed under the same names and holds the same messages. A reload that finds an equal catalog keeps the old one. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Catalog that
                && label.equals(that.label)
                && Objects.equals(details, that.details)
                && holdsTheSameAs(that);
    }

    /** Each write compares its result with the catalog before, so those that share a table look only at their changes. */
    private boolean holdsTheSameAs(Catalog that) {
        if (table.equals(that.table)) {
            return addedKeys().toList().equals(that.addedKeys().toList())
                    && Stream.concat(changes.keySet().stream(), that.changes.keySet().stream())
                            .allMatch(key -> Objects.equals(bare(key), that.bare(key)));
        }
        return (changes.isEmpty() && that.changes.isEmpty())
                ? table.holdsTheSameAs(that.table)
                : bareMessages().toList().equals(that.bareMessages().toList());
    }

    @Override
    public int hashCode() {
        return label.hashCode();
    }

    @Override
    public String toString() {
        return location();
    }
}
