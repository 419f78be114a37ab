package dev.i18nboot.spring.internal.config;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.engine.Engine;
import dev.i18nboot.internal.engine.WarmUp;
import dev.i18nboot.internal.files.ListedFolder;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.language.OfferedLanguages;
import dev.i18nboot.internal.message.PseudoLocale;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.spring.internal.support.ApplicationClassPath;
import dev.i18nboot.spring.internal.support.BundleFiles;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.util.StringUtils;
import org.springframework.util.function.SingletonSupplier;

/** The languages that the application offers. They are worked out at first use, when its catalogs are loaded. */
public final class SiteLanguages {

    private final ApplicationContext context;
    private final I18nProperties properties;
    private volatile Supplier<OfferedLanguages> offered = SingletonSupplier.of(this::findOffered);

    public SiteLanguages(ApplicationContext context, I18nProperties properties) {
        this.context = context;
        this.properties = properties;
    }

    static void validate(I18nProperties properties) {
        configured(properties);
    }

    public static Language source(I18nProperties properties) {
        return new Setting("i18n.source-language", properties.getSourceLanguage()).asLanguage();
    }

    /** The language when nothing names one. */
    static Language fallback(I18nProperties properties) {
        String language = properties.getLanguage();
        return language == null || language.isBlank()
                ? source(properties)
                : new Setting("i18n.language", language).asLanguage();
    }

    private static List<Language> configured(I18nProperties properties) {
        return properties.getLanguages().stream()
                .map(tag -> new Setting("i18n.languages", tag).asLanguage())
                .toList();
    }

    public Locale fallback() {
        return fallback(properties).toLocale();
    }

    public OfferedLanguages offered() {
        return offered.get();
    }

    /** After a reload, which may have brought a language. */
    public void refresh() {
        offered = SingletonSupplier.of(findOffered());
    }

    /** Whether the application shows, by a setting or a catalog, that it wants the starter to choose languages. */
    public boolean isInUse() {
        return StringUtils.hasText(properties.getLanguage())
                || !properties.getLanguages().isEmpty()
                || !catalogLanguages().isEmpty()
                || context.containsBean(JdbcStores.BEAN)
                || properties.isPseudoLocales()
                || properties.getLocale().isUrlPrefix();
    }

    /**
     * Has ICU load what these languages need, in the background, unless the application translates nothing. Any
     * earlier, that would slow the start on a small machine.
     */
    public void warmUp() {
        Engine engine = engine();
        if (engine != null && isInUse()) {
            Set<Language> languages = new LinkedHashSet<>(List.of(fallback(properties)));
            languages.addAll(properties.getLanguages().isEmpty() ? catalogLanguages() : configured(properties));
            WarmUp.formats(engine, languages);
        }
    }

    private OfferedLanguages findOffered() {
        Stream<Language> pseudo = Stream.of(PseudoLocale.values())
                .filter(each -> properties.isPseudoLocales())
                .map(PseudoLocale::language);
        return new OfferedLanguages(
                Stream.concat(realLanguages().stream(), pseudo).toList());
    }

    private List<Language> realLanguages() {
        if (!properties.getLanguages().isEmpty()) {
            return configured(properties);
        }
        List<Language> languages = new ArrayList<>(List.of(source(properties), fallback(properties)));
        languages.addAll(catalogLanguages());
        languages.addAll(BundleFiles.languages(basenames(), ApplicationClassPath.of(context), ListedFolder::own));
        return languages;
    }

    private @Nullable Engine engine() {
        TranslatorInterface translator =
                context.getBeanProvider(TranslatorInterface.class).getIfUnique();
        return translator == null ? null : Engine.behind(translator);
    }

    private Set<Language> catalogLanguages() {
        Engine engine = engine();
        return engine == null ? Set.of() : engine.ownLanguages();
    }

    private Set<String> basenames() {
        Set<String> basenames = new LinkedHashSet<>(BundleFiles.basenames(context.getEnvironment()));
        for (MessageSource source : context.getBeansOfType(MessageSource.class).values()) {
            if (source instanceof AbstractResourceBasedMessageSource bundles) {
                basenames.addAll(bundles.getBasenameSet());
            }
        }
        return basenames;
    }
}
