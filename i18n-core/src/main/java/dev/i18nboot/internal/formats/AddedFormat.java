package dev.i18nboot.internal.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.catalog.CatalogFormat;
import dev.i18nboot.catalog.Message;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.InvalidValueException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A user's format, under the limits and with the errors of the built-in ones. */
record AddedFormat(CatalogFormat format, List<String> extensions) implements FileFormat {
    /** The document's header that holds the file's bytes, one to a character. */
    private static final String CONTENT = "content";

    static AddedFormat of(CatalogFormat format) {
        List<String> extensions = format.extensions().stream()
                .map(extension -> extension.toLowerCase(Locale.ROOT))
                .toList();
        if (extensions.isEmpty() || !extensions.stream().allMatch(extension -> extension.matches("[\\w-]+"))) {
            throw new InvalidValueException(
                    "The format " + format.getClass().getName() + " has the extensions " + extensions,
                    "Give it at least one, without a dot");
        }
        return new AddedFormat(format, extensions);
    }

    @Override
    public void read(CatalogInput input, CatalogSink sink) {
        List<Message> messages = messagesIn(input);
        if (sink.keepsDetails()) {
            sink.header(CONTENT + this, new String(input.bytes(), ISO_8859_1));
        }
        CatalogSink limited = new LimitedSink(input, sink);
        messages.stream()
                .filter(message -> message.pluralId() != null)
                .findFirst()
                .ifPresent(plural -> limited.pluralRule(plural::formIndex));
        messages.forEach(message -> limited.add(Entry.of(message)));
    }

    private List<Message> messagesIn(CatalogInput input) {
        try {
            return List.copyOf(
                    requireNonNull(format.read(input.name(), input.bytes().clone()), "read() gave null"));
        } catch (CatalogException e) {
            throw e;
        } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
            throw input.error(0, this + " cannot read it: " + Excerpt.ofCause(e), "Correct the file or the format", e);
        }
    }

    @Override
    public byte[] write(CatalogDocument document, CatalogTarget target) {
        if (!(format instanceof CatalogFormat.Writable writable)) {
            throw new CatalogException(
                    target.name(),
                    0,
                    this + " only reads its files",
                    "Implement CatalogFormat.Writable, or use another format",
                    null);
        }
        try {
            byte[] content = writable.write(
                    document.messages(),
                    requireNonNullElse(document.header(CONTENT + this), "").getBytes(ISO_8859_1));
            requireAllTexts(document.messages(), format.read(target.name(), content.clone()));
            return content;
        } catch (Exception e) {
            throw new CatalogException(
                    target.name(),
                    0,
                    this + " cannot write it: " + Excerpt.ofCause(e),
                    "Change the messages, or use another format",
                    e);
        }
    }

    /** Nothing says what the format can hold. One without contexts, say, would let one text hide another. */
    private static void requireAllTexts(List<Message> meant, List<Message> readBack) {
        Map<String, List<String>> held = texts(readBack);
        texts(meant).forEach((key, forms) -> {
            if (!forms.equals(held.get(key))) {
                throw new IllegalArgumentException(
                        "the text of " + Excerpt.of(key) + " would not be read back the same");
            }
        });
    }

    private static Map<String, List<String>> texts(List<Message> messages) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        messages.stream()
                .filter(message -> !String.join("", message.forms()).isEmpty())
                .forEach(message -> texts.put(message.key(), message.forms()));
        return texts;
    }

    @Override
    public boolean isWritable() {
        return format instanceof CatalogFormat.Writable;
    }

    /** Nothing says that it does. A tool that counted on it would add the same note at every run. */
    @Override
    public boolean holdsNotes() {
        return false;
    }

    @Override
    public boolean holdsDetails() {
        return false;
    }

    @Override
    public boolean isGettext() {
        return false;
    }

    @Override
    public String toString() {
        return format.getClass().getName();
    }
}
