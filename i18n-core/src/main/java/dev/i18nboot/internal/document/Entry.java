package dev.i18nboot.internal.document;

import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.message.UnusedMarks;
import dev.i18nboot.internal.names.MessageIds;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One message of a catalog file, with all that the file says about it. Readers and tools fill it in. */
public final class Entry {

    /** The extra that holds the {@code id} of an XLIFF unit, which need not be the message's id. */
    public static final String UNIT_ID = "xliff.id";

    /** Whether an entry's text is served. */
    public enum Status {
        ACTIVE,
        /** Known but not translated: fuzzy, or empty in a format where empty means untranslated. */
        PENDING,
        /** Kept for reference only. */
        OBSOLETE
    }

    private final String id;
    private final int line;
    private List<String> texts;
    private @Nullable String context;
    private @Nullable String pluralId;
    private @Nullable String source;
    private Status status = Status.ACTIVE;
    private List<Object> path = List.of();
    private List<String> notes = List.of();
    private List<String> developerNotes = List.of();
    private List<String> references = List.of();
    private List<String> flags = List.of();
    private Map<String, String> extras = Map.of();

    public Entry(String id, String text, int line) {
        this.id = id;
        this.texts = List.of(text);
        this.line = line;
    }

    /** For formats without contexts, whose keys hold them as {@link #key()} does. */
    public static Entry ofKey(String key, String text, int line) {
        int separator = key.indexOf(MessageIds.CONTEXT_SEPARATOR);
        return separator < 0
                ? new Entry(key, text, line)
                : new Entry(key.substring(separator + 1), text, line).context(key.substring(0, separator));
    }

    public static Entry of(Message message) {
        Entry entry = new Entry(message.id(), "", message.line())
                .context(message.context())
                .notes(message.notes())
                .source(message.source())
                .pluralId(message.pluralId());
        return message.forms().isEmpty() ? entry.status(Status.PENDING) : entry.texts(message.forms());
    }

    /** What is served of it, under its file's plural rule. */
    public Message toMessage(LongUnaryOperator rule) {
        if (status != Status.ACTIVE) {
            return Message.untranslated(key()).withLine(line);
        }
        Message message = Message.of(key(), text()).withLine(line);
        return pluralId == null ? message : message.withPluralForms(pluralId, texts, rule);
    }

    /** What tells this entry from the others in its catalog. */
    public String key() {
        return MessageIds.key(context, id);
    }

    public String id() {
        return id;
    }

    public int line() {
        return line;
    }

    /** The text, or the first plural form. */
    public String text() {
        return texts.get(0);
    }

    /** The text for a format that cannot mark one as unserved. */
    public String servedText() {
        return status == Status.ACTIVE ? text() : "";
    }

    public boolean isEmpty() {
        return texts.size() == 1 ? text().isEmpty() : texts.stream().allMatch(String::isEmpty);
    }

    public List<String> texts() {
        return texts;
    }

    public Entry texts(List<String> texts) {
        this.texts = List.copyOf(texts);
        return this;
    }

    public @Nullable String context() {
        return context;
    }

    public Entry context(@Nullable String context) {
        this.context = context;
        return this;
    }

    /** gettext's {@code msgid_plural}. An entry has plural forms if it has this. */
    public @Nullable String pluralId() {
        return pluralId;
    }

    public Entry pluralId(@Nullable String pluralId) {
        this.pluralId = pluralId;
        return this;
    }

    /** The source text, where the file holds one beside the id. */
    public @Nullable String source() {
        return source;
    }

    public Entry source(@Nullable String source) {
        this.source = source;
        return this;
    }

    public Status status() {
        return status;
    }

    public Entry status(Status status) {
        this.status = status;
        return this;
    }

    /** The keys and list indexes that lead to the entry in a nested file; empty if it has no place yet. */
    public List<Object> path() {
        return path;
    }

    public Entry path(List<Object> path) {
        this.path = List.copyOf(path);
        return this;
    }

    /** The translator's comments. */
    public List<String> notes() {
        return notes;
    }

    public Entry notes(List<String> notes) {
        this.notes = List.copyOf(notes);
        return this;
    }

    /** Comments for the translator that come from the code. */
    public List<String> developerNotes() {
        return developerNotes;
    }

    public Entry developerNotes(List<String> developerNotes) {
        this.developerNotes = List.copyOf(developerNotes);
        return this;
    }

    /** Both kinds of comment, for formats that have one kind. */
    public List<String> allNotes() {
        return Stream.concat(notes.stream(), developerNotes.stream()).toList();
    }

    /** Places in the code, as {@code file:line}. */
    public List<String> references() {
        return references;
    }

    public Entry references(List<String> references) {
        this.references = List.copyOf(references);
        return this;
    }

    /** gettext's flags, such as {@code c-format}. */
    public List<String> flags() {
        return flags;
    }

    public Entry flags(List<String> flags) {
        this.flags = List.copyOf(flags);
        return this;
    }

    /** Something that a reader keeps for the writer of its own format, or null. */
    public @Nullable String extra(String name) {
        return extras.get(name);
    }

    public Entry extra(String name, String value) {
        extras = new HashMap<>(extras);
        extras.put(name, value);
        return this;
    }

    /** Gives the entry a new, served text in place of all its forms. */
    public void translate(String text) {
        texts = pluralId == null ? List.of(text) : Collections.nCopies(texts.size(), text);
        status = Status.ACTIVE;
    }

    public boolean isMarkedUnused() {
        return UnusedMarks.isMarked(text());
    }

    /** Puts Yii's {@code @@} around each text, or takes it away. Returns whether that changed one. */
    public boolean markUnused(boolean unused) {
        List<String> before = texts;
        texts = before.stream()
                .map(text -> !unused ? UnusedMarks.strip(text) : text.isEmpty() ? text : UnusedMarks.mark(text))
                .toList();
        return !texts.equals(before);
    }
}
