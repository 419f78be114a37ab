package dev.i18nboot.spring.internal.support;

import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.files.ClassPath;
import dev.i18nboot.internal.language.Language;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;

/** Finds Spring's own message bundles. */
public final class BundleFiles {

    private BundleFiles() {}

    /** The {@code spring.messages} settings. Boot has no bean for them when it finds no base bundle. */
    public static MessageSourceProperties settings(Environment environment) {
        return Binder.get(environment).bindOrCreate("spring.messages", MessageSourceProperties.class);
    }

    /** The one setting, which is much quicker to bind than all of them. */
    public static List<String> basenames(Environment environment) {
        return List.of(Binder.get(environment)
                .bind("spring.messages.basename", String[].class)
                .orElse(new String[] {"messages"}));
    }

    /** The languages of the files named {@code basename_language.properties}. */
    public static Set<Language> languages(
            Collection<String> basenames, ClassPath classPath, Predicate<ClassPath.Resource> counts) {
        Set<Language> languages = new TreeSet<>(Comparator.comparing(Language::tag));
        for (String basename : basenames) {
            String path = path(basename);
            suffixes(path, classPath, counts, "properties|xml")
                    .filter(suffix -> !suffix.isEmpty())
                    .map(suffix -> Language.parse(suffix.substring(1)))
                    .filter(language -> language != null && language.isKnown())
                    .forEach(languages::add);
        }
        return languages;
    }

    /** The application's own files, in the order of their base names. A null charset is the JDK's rule. */
    public static List<Bundles.File> own(
            Collection<String> basenames, ApplicationContext context, @Nullable Charset charset) {
        List<Bundles.File> files = new ArrayList<>();
        for (String basename : basenames) {
            String path = path(basename);
            for (String suffix : suffixes(path, ApplicationClassPath.of(context), ClassPath.Resource::own, "properties")
                    .distinct()
                    .toList()) {
                Locale locale = Bundles.localeOf(suffix);
                String location = path + suffix + ".properties";
                if (locale != null && (suffix.isEmpty() || Language.of(locale).isKnown())) {
                    files.add(new Bundles.File(
                                    basename, locale, location, charset, () -> bytes(context.getResource(location)))
                            .orEmpty());
                }
            }
        }
        return files;
    }

    /** For Spring, too, a file that has gone holds nothing. */
    private static byte[] bytes(Resource file) {
        try {
            return file.getContentAsByteArray();
        } catch (IOException gone) {
            return new byte[0];
        }
    }

    private static String path(String basename) {
        return basename.contains(":")
                ? basename.strip()
                : "classpath:" + basename.strip().replace('.', '/');
    }

    /** What follows the base name in each of its files, such as {@code _de}. */
    private static Stream<String> suffixes(
            String path, ClassPath classPath, Predicate<ClassPath.Resource> counts, String extensions) {
        int nameStart = Math.max(path.lastIndexOf('/'), path.indexOf(':')) + 1;
        Pattern file = Pattern.compile(Pattern.quote(path.substring(nameStart)) + "(|_.+)\\.(?:" + extensions + ")");
        return classPath.list(path.substring(0, nameStart), false).stream()
                .filter(counts)
                .map(found -> file.matcher(found.relativePath()))
                .filter(Matcher::matches)
                .map(name -> name.group(1));
    }
}
