package dev.i18nboot.spring.internal.support;

import dev.i18nboot.internal.files.ClassPath;
import dev.i18nboot.internal.language.Language;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.springframework.boot.autoconfigure.context.MessageSourceProperties;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.core.env.Environment;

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
            String path = basename.contains(":")
                    ? basename.strip()
                    : "classpath:" + basename.strip().replace('.', '/');
            int nameStart = Math.max(path.lastIndexOf('/'), path.indexOf(':')) + 1;
            Pattern file = Pattern.compile(Pattern.quote(path.substring(nameStart)) + "_(.+)\\.(?:properties|xml)");
            classPath.list(path.substring(0, nameStart), false).stream()
                    .filter(counts)
                    .map(found -> file.matcher(found.relativePath()))
                    .filter(Matcher::matches)
                    .map(name -> Language.parse(name.group(1)))
                    .filter(language -> language != null && language.isKnown())
                    .forEach(languages::add);
        }
        return languages;
    }
}
