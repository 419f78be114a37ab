package dev.i18nboot.spring.internal.config;

import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.internal.files.ClassPath;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.spring.internal.support.ApplicationClassPath;
import dev.i18nboot.spring.internal.support.BundleFiles;
import dev.i18nboot.spring.internal.support.OfferedLanguages;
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

    private volatile @Nullable List<Language> catalogLanguages;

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
        catalogLanguages = null;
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
        if (isInUse()) {
            Set<Language> languages = new LinkedHashSet<>(List.of(fallback(properties)));
            languages.addAll(properties.getLanguages().isEmpty() ? catalogLanguages() : configured(properties));
            WarmUp.formats(languages);
        }
    }

    private OfferedLanguages findOffered() {
        Stream<Language> pseudo = Language.pseudoLocales().stream().filter(each -> properties.isPseudoLocales());
        return new OfferedLanguages(
                Stream.concat(realLanguages().stream(), pseudo).toList());
    }

    private List<Language> realLanguages() {
        if (!properties.getLanguages().isEmpty()) {
            return configured(properties);
        }
        List<Language> languages = new ArrayList<>(List.of(source(properties), fallback(properties)));
        languages.addAll(catalogLanguages());
        languages.addAll(BundleFiles.languages(basenames(), ApplicationClassPath.of(context), ClassPath.Resource::own));
        return languages;
    }

    /** Those that all tenants share, since what is offered is kept for all. */
    private List<Language> catalogLanguages() {
        List<Language> known = catalogLanguages;
        if (known == null) {
            Catalogs catalogs = ActiveBeans.catalogs(context);
            known = catalogs == null
                    ? List.of()
                    : catalogs.withTenant(null).languages().stream()
                            .map(Language::of)
                            .toList();
            catalogLanguages = known;
        }
        return known;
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
