package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.document.ServingSink;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.gettext.CldrPluralForms;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Excerpt;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The catalog files in a folder on disk, with all their details, for listing and editing. */
public final class CatalogFolder {
    private final Path folder;
    private final FileLayout layout;
    private final CategoryScope scope;
    private final Language sourceLanguage;
    private final long maxBytes;
    private final List<CatalogFile> files;
    private final Map<Path, CatalogDocument> edited;

    /** Takes one category of one file. */
    public interface Visitor {
        void visit(String file, String category, Language language, List<Entry> entries, LongUnaryOperator pluralRule);
    }

    /** The map holds the files that are open. Several categories and folders may share a file, so they must share this. */
    public CatalogFolder(
            Path folder,
            FileLayout layout,
            CategoryScope scope,
            Language sourceLanguage,
            long maxBytes,
            Map<Path, CatalogDocument> edited) {
        this.folder = folder;
        this.layout = layout;
        this.scope = scope;
        this.sourceLanguage = sourceLanguage;
        this.maxBytes = maxBytes;
        this.edited = edited;
        this.files = Files.isDirectory(folder)
                ? layout.select(ListedFolder.ofFolder(folder.toAbsolutePath(), true, BasePath.DEPTH), scope)
                : List.of();
    }

    public Path path() {
        return folder.toAbsolutePath().normalize();
    }

    public List<Path> files() {
        return files.stream()
                .map(file -> requireNonNull(file.file().path()).normalize())
                .toList();
    }

    /** Reads every file, the top layer first. */
    public void forEach(Visitor visitor) {
        for (CatalogFile file : files) {
            CatalogDocument document = file.readDocument(maxBytes);
            Map<String, List<Entry>> byCategory =
                    new TreeMap<>(file.holdsAllCategories() ? Map.of() : Map.of(file.category(), new ArrayList<>()));
            for (Entry entry : document.entries()) {
                byCategory
                        .computeIfAbsent(file.takeCategory(entry, scope.unnamed()), category -> new ArrayList<>())
                        .add(entry);
            }
            byCategory.keySet().removeIf(scope.includes().negate());
            byCategory.forEach((category, entries) ->
                    visitor.visit(file.file().name(), category, file.language(), entries, document.pluralRule()));
        }
    }

    /** That of the category's files in other languages, else JSON. */
    FileFormat formatOf(String category) {
        return files.stream()
                .filter(file ->
                        file.category().equals(category) && file.format().isWritable())
                .map(CatalogFile::format)
                .findFirst()
                .orElse(FileFormat.JSON);
    }

    /** Opens the top file of a category and language, or starts one in the given format. A null language is the category's POT template. */
    public Draft open(String category, @Nullable Language language, FileFormat newFormat) {
        if (language == null) {
            Path path = folder.resolve(category.replaceAll("(^|/)\\.+", "$1_").replaceFirst("^/+", "") + ".pot");
            return new Draft(
                    path,
                    FileFormat.PO,
                    category,
                    null,
                    false,
                    Files.exists(path) ? LocalFiles.read(path, FileFormat.PO, null) : new CatalogDocument());
        }
        for (CatalogFile file : files) {
            if (file.language().equals(language) && (file.category().equals(category) || file.holdsAllCategories())) {
                Path path = requireNonNull(file.file().path());
                return new Draft(
                        path,
                        file.format(),
                        category,
                        language,
                        file.holdsAllCategories(),
                        edited.computeIfAbsent(path, unread -> file.readDocument(maxBytes)));
            }
        }
        String name = layout.newFile(
                category, spelling(language), newFormat.extensions().get(0));
        if (Stream.of(name.split("/", -1)).anyMatch(part -> part.isEmpty() || part.startsWith("."))) {
            throw new CatalogException(
                    folder.toString(),
                    0,
                    "the category " + Excerpt.of(category) + " cannot name a file here",
                    "Rename it, or give it a file in the file map",
                    null);
        }
        Path path = folder.resolve(name);
        return new Draft(
                path,
                requireNonNull(layout.formats.ofFile(name)),
                category,
                language,
                layout.isSingleFile(category),
                edited.computeIfAbsent(path, absent -> new CatalogDocument()));
    }

    /** As the language's other files spell it, so that {@code pt_BR} gets no {@code pt-BR} beside it. */
    private String spelling(Language language) {
        return files.stream()
                .filter(file -> file.language().equals(language))
                .flatMap(file -> Stream.of(file.file().relativePath().split("[/.]", -1)))
                .flatMap(part -> Stream.of(part, part.substring(part.indexOf('-') + 1))) // values-pt-rBR
                .filter(part -> language.equals(Language.parse(part)))
                .findFirst()
                .orElse(language.spelling());
    }

    /** One category of a file that is open for changes. The file may not exist yet. */
    public final class Draft {
        private final Path path;
        private final FileFormat format;
        private final CatalogTarget target;
        private final boolean holdsAllCategories;
        private final CatalogDocument document;

        private Draft(
                Path path,
                FileFormat format,
                String category,
                @Nullable Language language,
                boolean holdsAllCategories,
                CatalogDocument document) {
            this.path = path;
            this.format = format;
            this.target = new CatalogTarget(path.toString(), category, language, sourceLanguage);
            this.holdsAllCategories = holdsAllCategories;
            this.document = document;
        }

        public Path path() {
            return path;
        }

        public FileFormat format() {
            return format;
        }

        /** The whole file, which may hold other categories too. */
        public CatalogDocument document() {
            return document;
        }

        /** By the key that look-ups use. */
        public Map<String, Entry> entries() {
            return entries(scope.unnamed());
        }

        Map<String, Entry> entries(String unnamed) {
            if (!holdsAllCategories) {
                return document.byKey();
            }
            Map<String, Entry> entries = new LinkedHashMap<>();
            document.byKey().values().stream()
                    .filter(entry ->
                            CatalogFile.categoryInContext(entry, unnamed).equals(target.category()))
                    .forEach(entry -> entries.put(entry.id(), entry));
            return entries;
        }

        /** Adds an untranslated entry, with the language's plural forms if it has a plural id and the format has those. */
        public Entry add(String key, @Nullable String pluralId) {
            return add(target.category(), key, pluralId);
        }

        Entry add(String categoryAsSpelled, String key, @Nullable String pluralId) {
            Entry entry = (holdsAllCategories
                            ? new Entry(key, "", 0).context(categoryAsSpelled)
                            : Entry.ofKey(key, "", 0))
                    .status(Entry.Status.PENDING);
            if (pluralId != null && format.isGettext()) {
                entry.texts(Collections.nCopies(CldrPluralForms.prepare(document, target), ""))
                        .pluralId(pluralId);
            }
            document.add(entry);
            return entry;
        }

        /** The texts that an application would find in the new content, by key. */
        public Map<String, String> readBack() {
            CatalogDocument written = new CatalogDocument();
            format.read(input(format.write(document, target)), written);
            Map<String, String> texts = new LinkedHashMap<>();
            new Draft(path, format, target.category(), target.language(), holdsAllCategories, written)
                    .entries()
                    .forEach((key, entry) -> texts.put(key, entry.servedText()));
            return texts;
        }

        private CatalogInput input(byte[] content) {
            return new CatalogInput(
                    path.toString(), content, requireNonNullElse(target.language(), sourceLanguage), maxBytes);
        }

        /** The new content. It is read back first, so that no file is replaced by one that would stop the next start. */
        public byte[] content() {
            byte[] content = format.write(document, target);
            format.read(input(content), new ServingSink(entry -> null));
            return content;
        }
    }
}
