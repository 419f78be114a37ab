package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.Limits;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads, lists and replaces single files on disk. */
public final class LocalFiles {

    private LocalFiles() {}

    /** Throws {@link CatalogException} if the file is too large, or in no Unicode encoding. */
    public static String text(Path file) {
        return input(file, null).text();
    }

    /** The same for a file of any size that has been read already. */
    public static String text(String name, byte[] bytes) {
        return new CatalogInput(name, bytes, null, Long.MAX_VALUE).text();
    }

    /** Throws {@link CatalogException} if the file is too large, or cannot be read. */
    public static byte[] bytes(Path file) {
        return input(file, null).bytes();
    }

    public static CatalogDocument read(Path file, FileFormat format, @Nullable Language language) {
        CatalogDocument document = new CatalogDocument();
        format.read(input(file, language), document);
        return document;
    }

    private static CatalogInput input(Path file, @Nullable Language language) {
        return FoundFile.of(file, file.toString(), file.toFile().length()).read(language, Limits.FILE_BYTES);
    }

    /** The files below a folder that are not hidden, sorted, with {@code /} between the parts of their paths. */
    public static List<String> list(Path folder) {
        return ListedFolder.ofFolder(folder.toAbsolutePath(), true, BasePath.DEPTH).files().stream()
                .map(FoundFile::relativePath)
                .toList();
    }

    /** A reader, or a crash, finds the old content or the new. Keeps a link and the file's permissions. A file that has this content already is not touched. */
    public static boolean write(Path file, byte[] content) {
        try {
            boolean exists = Files.exists(file);
            Path real = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && Files.size(real) == content.length && Arrays.equals(Files.readAllBytes(real), content)) {
                return false;
            }
            if (!Files.isDirectory(requireNonNull(real.getParent()))) {
                Files.createDirectories(real.getParent());
            }
            // Hidden, so that no reload takes it for a catalog.
            Path draft = real.resolveSibling("." + UUID.randomUUID() + ".tmp");
            try {
                try (FileChannel channel =
                        FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                    Channels.newOutputStream(channel).write(content);
                    channel.force(true);
                }
                if (exists && real.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(real));
                }
                Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
            return true;
        } catch (IOException e) {
            throw new CatalogException(
                    file.toString(),
                    0,
                    "it cannot be written (" + e + ")",
                    "Check the folder's permissions and the free space",
                    e);
        }
    }
}
