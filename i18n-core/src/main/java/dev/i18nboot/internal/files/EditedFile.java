package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.catalog.CatalogBuilder;
import dev.i18nboot.internal.catalog.CatalogDocument;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.language.LanguageTags;
import dev.i18nboot.internal.support.Excerpt;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A catalog file that is open for changes. It may not exist yet. */
public record EditedFile(
        Path path, FileFormat format, Language language, boolean holdsAllCategories, CatalogDocument document) {

    /** Opens the top file of a category and language in a folder, or starts one in the given format. */
    public static EditedFile open(
            Path folder,
            FileLayout layout,
            List<CatalogFile> existing,
            String category,
            Language language,
            FileFormat newFormat,
            long maxBytes) {
        for (CatalogFile file : existing) {
            if (file.language().equals(language) && (file.category().equals(category) || file.holdsAllCategories())) {
                return new EditedFile(
                        requireNonNull(file.file().path()),
                        file.format(),
                        language,
                        file.holdsAllCategories(),
                        file.readDocument(maxBytes));
            }
        }
        String name = layout.newFile(
                category, spelling(language, existing), newFormat.extensions().get(0));
        if (Stream.of(name.split("/", -1)).anyMatch(part -> part.isEmpty() || part.startsWith("."))) {
            throw new CatalogException(
                    folder.toString(),
                    0,
                    "the category " + Excerpt.of(category) + " cannot name a file here",
                    "Rename it, or give it a file in the file map",
                    null);
        }
        return new EditedFile(
                folder.resolve(name),
                requireNonNull(FileFormat.ofFile(name)),
                language,
                layout.isSingleFile(category),
                new CatalogDocument());
    }

    /** As the language's other files spell it, so that {@code pt_BR} gets no {@code pt-BR} beside it. */
    private static String spelling(Language language, List<CatalogFile> existing) {
        return existing.stream()
                .filter(file -> file.language().equals(language))
                .flatMap(file -> Stream.of(file.file().relativePath().split("[/.]", -1)))
                .filter(part -> language.equals(LanguageTags.parse(part)))
                .findFirst()
                .orElse(language.tag());
    }

    /** An entry for a key that is not in the file yet. */
    public Entry newEntry(String category, String key) {
        Entry entry = Entry.ofKey(key, "", 0);
        return holdsAllCategories ? new Entry(key, "", 0).context(category) : entry;
    }

    /** The file's entries of one category, by the key that look-ups use. */
    public Map<String, Entry> entries(String category, String unnamed) {
        if (!holdsAllCategories) {
            return document.byKey();
        }
        Map<String, Entry> entries = new LinkedHashMap<>();
        document.byKey().values().stream()
                .filter(entry -> CatalogFile.categoryInContext(entry, unnamed).equals(category))
                .forEach(entry -> entries.put(entry.id(), entry));
        return entries;
    }

    /** The new content. It is read back first, so that no file is replaced by one that would stop the next start. */
    public byte[] content(CatalogTarget target, long maxBytes) {
        byte[] content = format.write(document, target);
        format.read(
                new CatalogInput(path.toString(), content, language, maxBytes), new CatalogBuilder(path.toString()));
        return content;
    }
}
