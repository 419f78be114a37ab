package dev.i18nboot.spring.internal.thymeleaf;

import dev.i18nboot.internal.files.ClassPath;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.spring.TranslatedTemplates;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import dev.i18nboot.spring.internal.support.ApplicationClassPath;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.thymeleaf.ITemplateEngine;
import org.thymeleaf.TemplateSpec;

/** Knows which templates have a translation in a language's folder beside them. It lists them, so no request builds a path. */
public final class ViewTranslations {

    /** The template resolution attribute that holds the languages to try. It is part of the template cache's key. */
    static final String LANGUAGES = "dev.i18nboot.languages";

    private static final Pattern TRANSLATED = Pattern.compile("(.*/|)([^/]+)/([^/]+)");

    private final ApplicationContext context;
    private final Supplier<Map<Language, Map<String, String>>> index;

    private final Supplier<Boolean> mayExist = SingletonSupplier.of(this::findAny);

    public ViewTranslations(ApplicationContext context) {
        this.context = context;
        this.index = context.getEnvironment().getProperty("spring.thymeleaf.cache", Boolean.class, true)
                ? SingletonSupplier.of(this::list)
                : this::list;
    }

    private Map<Language, Map<String, String>> list() {
        Map<Language, Map<String, String>> byLanguage = new HashMap<>();
        String suffix = context.getEnvironment().getProperty("spring.thymeleaf.suffix", ".html");
        List<ClassPath.Resource> files = context.getBean(SiteLanguages.class).isInUse() ? files() : List.of();
        files.stream()
                .map(ClassPath.Resource::relativePath)
                .flatMap(path -> path.endsWith(suffix)
                        ? Stream.of(path, path.substring(0, path.length() - suffix.length()))
                        : Stream.of(path))
                .map(TRANSLATED::matcher)
                .filter(Matcher::matches)
                .forEach(path -> {
                    Language language = Language.parse(path.group(2));
                    if (language != null && language.isKnown()) {
                        byLanguage
                                .computeIfAbsent(language, key -> new HashMap<>())
                                .putIfAbsent(path.group(1) + path.group(3), path.group());
                    }
                });
        return byLanguage;
    }

    private List<ClassPath.Resource> files() {
        return ApplicationClassPath.of(context)
                .list(context.getEnvironment().getProperty("spring.thymeleaf.prefix", "classpath:/templates/"), true);
    }

    /** Whether a template lies in a folder that is named like a language, or one may be added while the application runs. */
    boolean mayExist() {
        return mayExist.get();
    }

    private boolean findAny() {
        return !(index instanceof SingletonSupplier<?>)
                || files().stream()
                        .map(file -> TRANSLATED.matcher(file.relativePath()))
                        .filter(Matcher::matches)
                        .map(path -> Language.parse(path.group(2)))
                        .anyMatch(language -> language != null && language.isKnown());
    }

    /** What to render. Locales that get the same views get the same spec, so the cache does not grow with them. */
    TemplateSpec spec(String template, @Nullable Set<String> selectors, Locale locale) {
        Language requested = Language.of(locale);
        Language source = SiteLanguages.source(context.getBean(I18nProperties.class));
        Set<Language> available = index.get().keySet();
        List<Language> languages = requested.isSameLanguage(source)
                ? List.of()
                : requested.servedBy(available, source).stream()
                        .filter(available::contains)
                        .toList();
        return new TemplateSpec(
                template, selectors, (String) null, languages.isEmpty() ? null : Map.of(LANGUAGES, languages));
    }

    @Nullable
    String translated(String template, List<?> languages) {
        Map<Language, Map<String, String>> known = index.get();
        return languages.stream()
                .map(language ->
                        known.getOrDefault((Language) language, Map.of()).get(template.replaceFirst("^/", "")))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    public TranslatedTemplates templates() {
        return (template, variables, locale) -> context.getBean(ITemplateEngine.class)
                .process(
                        spec(template, null, locale),
                        new org.thymeleaf.context.Context(locale, new HashMap<>(variables)));
    }
}
