package dev.i18nboot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.core.InMemoryMessages;
import dev.i18nboot.core.MessageFiles;
import dev.i18nboot.core.TranslatorBuilder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Short ways to set up catalogs. */
public final class Fixtures {

    private Fixtures() {}

    public static Locale locale(String tag) {
        return Locale.forLanguageTag(tag);
    }

    /** Each row is "language|category|id|text". */
    public static MessageStoreInterface store(String... rows) {
        MessageStoreInterface store = InMemoryMessages.create();
        for (String row : rows) {
            String[] cells = row.split("\\|", 4);
            store.write(cells[1], locale(cells[0]), Map.of(cells[2], cells[3]));
        }
        return store;
    }

    public static TranslatorBuilder translatorOn(MessageReaderInterface reader) {
        return new TranslatorBuilder().addCategorySource(CategorySource.of("*", reader));
    }

    public static Path write(Path folder, String name, String content) {
        return write(folder, name, content.getBytes(UTF_8));
    }

    public static Path write(Path folder, String name, byte[] content) {
        try {
            Path file = folder.resolve(name);
            Files.createDirectories(file.getParent());
            return Files.write(file, content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static MessageFiles files(Path folder) {
        return MessageFiles.at("file:" + folder);
    }

    public static String text(TranslatorInterface translator, String tag, String category, String id) {
        return translator.translate(id, Map.of(), category, locale(tag));
    }
}
