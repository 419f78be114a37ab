package dev.i18nboot.internal.files;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A folder as settings name it: {@code classpath:messages} or {@code file:/etc/shop/messages}. */
public record BasePath(String location) {

    public static final BasePath DEFAULT = new BasePath("classpath:messages");

    static final int DEPTH = 32;

    private static final Pattern CLASS_PATH_PREFIX = Pattern.compile("^classpath\\*?:");

    /** The folder on the class path, or null for one in the file system. A relative name without a prefix is the former. */
    public @Nullable String classPathFolder() {
        boolean prefixed = CLASS_PATH_PREFIX.matcher(location).find();
        if (!prefixed
                && (location.startsWith("file:") || location.startsWith(".") || new File(location).isAbsolute())) {
            return null;
        }
        return CLASS_PATH_PREFIX.matcher(location).replaceFirst("").replaceAll("^/+|/+$", "");
    }

    public boolean isDefault() {
        return Objects.equals(classPathFolder(), DEFAULT.classPathFolder());
    }

    /** The folder in the file system that a location off the class path names. */
    public Path folder() {
        return location.startsWith("file:") ? pathOfFileUrl(location) : Path.of(location);
    }

    /** The folders that exist, with all their files. */
    public List<ListedFolder> roots(ClassPath classPath) {
        return roots(classPath, DEPTH);
    }

    public List<ListedFolder> roots(ClassPath classPath, int depth) {
        String folder = classPathFolder();
        if (folder != null) {
            return classPath.roots(folder, depth);
        }
        return Files.isDirectory(folder()) ? List.of(ListedFolder.ofFolder(folder(), true, depth)) : List.of();
    }

    /** People write {@code file:} locations both as URLs and as plain paths, with spaces and relative. */
    static Path pathOfFileUrl(String url) {
        try {
            return Path.of(new URI(url));
        } catch (URISyntaxException | IllegalArgumentException notAUrl) {
            return new File(url.substring(url.startsWith("file://") ? "file://".length() : "file:".length())).toPath();
        }
    }
}
