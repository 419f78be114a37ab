package dev.i18nboot.internal.files;

import dev.i18nboot.CatalogException;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/**
 * One folder that a base path stands for. A class path has one in each jar that holds the folder.
 *
 * @param own whether it is the application's, not a dependency's
 * @param folder null inside a jar
 */
public record ListedFolder(boolean own, @Nullable Path folder, List<FoundFile> files) {

    /** Lists a folder. Hidden files are left out: editors' leftovers, and a ConfigMap's {@code ..data}. */
    static ListedFolder ofFolder(Path folder, boolean own, int depth) {
        List<FoundFile> files = new ArrayList<>();
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                    return isHidden(relative(directory)) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile() && !isHidden(relative(file))) {
                        files.add(FoundFile.of(file, relative(file), attributes.size()));
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                    if (e instanceof FileSystemLoopException
                            || isHidden(relative(file))
                            || relative(file).equals("lost+found")) {
                        return FileVisitResult.CONTINUE;
                    }
                    throw e;
                }

                private String relative(Path file) {
                    return folder.relativize(file)
                            .toString()
                            .replace(folder.getFileSystem().getSeparator(), "/");
                }
            });
        } catch (IOException e) {
            throw new CatalogException(
                    folder.toString(), 0, "it cannot be listed (" + e + ")", "Check that the folder may be read", e);
        }
        files.sort(Comparator.comparing(FoundFile::relativePath));
        return new ListedFolder(own, folder, files);
    }

    /** Lists the entries below a prefix, which is empty or ends in {@code /}. The jar must stay open. */
    static ListedFolder ofJar(JarFile jar, String prefix, String name, boolean own, int depth) {
        List<FoundFile> files = new ArrayList<>();
        for (JarEntry entry : Collections.list(jar.entries())) {
            if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
                String relative = entry.getName().substring(prefix.length());
                if (!isHidden(relative)
                        && relative.chars().filter(c -> c == '/').count() < depth) {
                    files.add(new FoundFile(
                            relative, name + relative, entry.getSize(), null, () -> jar.getInputStream(entry)));
                }
            }
        }
        files.sort(Comparator.comparing(FoundFile::relativePath));
        return new ListedFolder(own, null, files);
    }

    private static boolean isHidden(String relativePath) {
        String path = "/" + relativePath;
        return path.contains("/.") || path.contains("/~$") || path.contains("/__MACOSX");
    }
}
