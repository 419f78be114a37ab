package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.UUID;

/** Replaces a file so that a reader, or a crash, finds the old content or the new. */
public final class AtomicFiles {

    private AtomicFiles() {}

    /** Keeps a link and the file's permissions. A file that has this content already is not touched. */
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
