package dev.i18nboot.internal.files;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.formats.FileFormats;
import dev.i18nboot.internal.support.Log;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.ProviderNotFoundException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a folder in every jar and directory of a class loader, and tells the application's from its dependencies'.
 * The application's are those that hold one of its packages, so the answer is the same in an IDE and in a jar.
 *
 * @param applicationPackages if empty, every directory counts as the application's
 */
public record ClassPath(ClassLoader loader, List<String> applicationPackages) {

    public static ClassPath current() {
        return new ClassPath(
                requireNonNullElse(Thread.currentThread().getContextClassLoader(), ClassPath.class.getClassLoader()),
                List.of());
    }

    /**
     * A file below a base path.
     *
     * @param own whether it is the application's, not a dependency's
     */
    public record Resource(String relativePath, String name, boolean own) {
        /** Whether its folder has a name that is a language's code, but below {@code messages} far more likely a word. */
        public boolean liesUnderAWord() {
            return FolderLoader.liesUnderAWord(relativePath);
        }

        public boolean hasCatalogFormat(ClassLoader loader) {
            return FileFormats.of(loader).ofFile(relativePath) != null;
        }
    }

    /** The files below a location such as {@code classpath:messages} or {@code file:texts}, the application's first. */
    public List<Resource> list(String location, boolean withSubfolders) {
        List<Resource> resources = new ArrayList<>();
        for (ListedFolder root : new BasePath(location).roots(this, withSubfolders ? BasePath.DEPTH : 1)) {
            for (FoundFile file : root.files()) {
                resources.add(new Resource(file.relativePath(), file.name(), root.own()));
            }
        }
        return resources;
    }

    /** The application's roots first, each kind in class path order. The top folder is listed only in the former. */
    List<ListedFolder> roots(String folder, int depth) {
        List<ListedFolder> roots = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        List<String> markers = folder.isEmpty()
                ? Stream.concat(packageFolders(), Stream.of("")).toList()
                : List.of(folder);
        for (String marker : markers) {
            if (marker.isEmpty() && roots.stream().anyMatch(root -> root.folder() == null)) {
                break; // a packaged application, in which asking for "" would open every nested jar
            }
            try {
                for (URL url : Collections.list(loader.getResources(marker.isEmpty() ? "" : marker + "/"))) {
                    if (marker.isEmpty() && url.getProtocol().equals("jar") && markers.size() > 1) {
                        continue; // the application's jars are found by their packages, with no need to open all
                    }
                    ListedFolder root = url.openConnection() instanceof JarURLConnection jar
                            ? inJar(jar, folder, depth, seen)
                            : inDirectory(url, marker, folder, depth, seen);
                    if (root != null) {
                        roots.add(root);
                    }
                }
            } catch (IOException | URISyntaxException e) {
                throw new CatalogException(
                        "classpath:" + folder, 0, "it cannot be listed (" + e + ")", "Check the class path", e);
            }
        }
        roots.sort(Comparator.comparing(root -> !root.own()));
        return roots;
    }

    private @Nullable ListedFolder inJar(JarURLConnection connection, String folder, int depth, Set<String> seen)
            throws IOException {
        String name = connection.getJarFileURL().toString();
        if (!seen.add(name)) {
            return null;
        }
        connection.setUseCaches(true); // a shared jar, which is not ours to close
        JarFile jar = connection.getJarFile();
        boolean own =
                name.contains("-INF/classes") || packageFolders().anyMatch(path -> jar.getEntry(path + "/") != null);
        String prefix = folder.isEmpty() ? "" : folder + "/";
        String entry = requireNonNullElse(connection.getEntryName(), "");
        if (entry.startsWith("WEB-INF/classes/") || entry.startsWith("BOOT-INF/classes/")) {
            prefix = entry.substring(0, entry.indexOf("/classes/")) + "/classes/" + prefix;
            own = true;
        }
        return folder.isEmpty() && !own ? null : ListedFolder.ofJar(jar, prefix, name + "!/" + prefix, own, depth);
    }

    private @Nullable ListedFolder inDirectory(URL url, String marker, String folder, int depth, Set<String> seen)
            throws IOException, URISyntaxException {
        Path top = pathOf(url);
        if (top == null || !Files.isDirectory(top)) {
            return null;
        }
        for (int i = marker.isEmpty() ? 0 : marker.split("/", -1).length; i > 0; i--) {
            top = requireNonNullElse(top.getParent(), top);
        }
        if (!seen.add(top.toString())) {
            return null;
        }
        boolean own = isOwn(top);
        return folder.isEmpty() && !own ? null : ListedFolder.ofFolder(top.resolve(folder), own, depth);
    }

    private static @Nullable Path pathOf(URL url) throws IOException, URISyntaxException {
        if (url.getProtocol().equals("file")) {
            return BasePath.pathOfFileUrl(url.toString());
        }
        try {
            return Path.of(url.toURI());
        } catch (FileSystemNotFoundException unopened) {
            try {
                // A native image's resources are such a file system.
                return FileSystems.newFileSystem(url.toURI(), Map.of())
                        .provider()
                        .getPath(url.toURI());
            } catch (ProviderNotFoundException e) {
                Log.warn(
                        url
                                + " cannot be listed, so catalogs there are not found. Put them in a folder and name it in a file: base path.");
                return null;
            }
        }
    }

    /** Gradle keeps resources in a directory of their own, which has no classes at all. */
    private boolean isOwn(Path directory) throws IOException {
        if (packageFolders().findAny().isEmpty()
                || packageFolders().anyMatch(path -> Files.isDirectory(directory.resolve(path)))) {
            return true;
        }
        try (Stream<Path> files = Files.walk(directory, BasePath.DEPTH)) {
            return files.noneMatch(file -> file.toString().endsWith(".class"));
        } catch (UncheckedIOException e) {
            return true; // part of it is closed to us: no build put that there
        }
    }

    private Stream<String> packageFolders() {
        return applicationPackages.stream().filter(name -> !name.isEmpty()).map(name -> name.replace('.', '/'));
    }
}
