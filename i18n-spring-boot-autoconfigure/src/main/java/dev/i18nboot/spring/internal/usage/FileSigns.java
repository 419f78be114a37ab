package dev.i18nboot.spring.internal.usage;

import dev.i18nboot.internal.files.ClassPath;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.spring.internal.support.BundleFiles;
import org.jspecify.annotations.Nullable;
import org.springframework.core.env.Environment;

/** Finds files that only the starter would read. */
final class FileSigns {

    private FileSigns() {}

    /** A file that lies where a catalog would, in the application or a dependency. */
    static @Nullable String catalog(ClassPath classPath) {
        for (ClassPath.Resource file : classPath.list("classpath:messages", true)) {
            int slash = file.relativePath().indexOf('/');
            if (slash > 0
                    && isLanguage(file.relativePath().substring(0, slash))
                    && (!file.liesUnderAWord() || file.relativePath().startsWith("/app.", slash))
                    && file.hasCatalogFormat(classPath.loader())) {
                return file.name();
            }
        }
        return null;
    }

    /** Three letters that name no language are more likely a word, as in {@code api}. */
    private static boolean isLanguage(String folder) {
        Language language = Language.parse(folder);
        return language != null && (language.code().length() == 2 || language.isKnown());
    }

    /** A bundle of one language, which Boot ignores if there is no {@code messages.properties}. */
    static @Nullable String ignoredBundle(ClassPath classPath, Environment environment) {
        return BundleFiles.languages(BundleFiles.basenames(environment), classPath, ClassPath.Resource::own)
                        .isEmpty()
                ? null
                : "bundles without a base file";
    }
}
