package dev.i18nboot.internal.files;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.language.Language;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A file below a base path.
 *
 * @param relativePath with {@code /} between its parts
 * @param name the full name, for messages
 * @param path null inside a jar
 */
public record FoundFile(
        String relativePath,
        String name,
        long size,
        @Nullable Path path,
        Opener opener) {

    /** Opens the file. */
    public interface Opener {
        InputStream open() throws IOException;
    }

    public static FoundFile of(Path path, String relativePath, long size) {
        return new FoundFile(relativePath, path.toString(), size, path, () -> Files.newInputStream(path));
    }

    /** Differs after any change. The file's identity is part of it, so that a swapped link shows even if sizes and times are the same. */
    String stamp() {
        if (path == null) {
            return name + " " + size;
        }
        // A copy can keep the time of modification, but not that of the last change.
        boolean isUnix = path.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            return name + " " + size + " "
                    + new TreeMap<>(Files.readAttributes(
                            path, isUnix ? "unix:lastModifiedTime,fileKey,ctime" : "lastModifiedTime,fileKey"));
        } catch (IOException justRemoved) {
            return name;
        }
    }

    /** The bytes; a file past the limit is refused unread. */
    public CatalogInput read(@Nullable Language language, long maxBytes) {
        if (size > maxBytes) {
            throw CatalogInput.tooLarge(name, "the file is larger", maxBytes);
        }
        try (InputStream in = opener.open()) {
            byte[] bytes = new byte[(int) Math.max(size, 0)];
            int length = in.readNBytes(bytes, 0, bytes.length);
            byte[] more = in.readNBytes((int) Math.min(Integer.MAX_VALUE - 8, maxBytes - length + 1));
            if (length + more.length != bytes.length) {
                bytes = Arrays.copyOf(bytes, length + more.length);
                System.arraycopy(more, 0, bytes, length, more.length);
            }
            return new CatalogInput(name, bytes, language, maxBytes);
        } catch (IOException e) {
            throw new CatalogException(
                    name, 0, "it cannot be read (" + e + ")", "Check that the file exists and may be read", e);
        }
    }
}
