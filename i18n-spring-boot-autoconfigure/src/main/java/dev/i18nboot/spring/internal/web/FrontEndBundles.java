package dev.i18nboot.spring.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.catalog.CatalogListener;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.DigestUtils;

/** The flat JSON that {@code /i18n/{language}/{category}.json} serves. */
public final class FrontEndBundles {

    public static final String PATH = "/i18n/{language}/{*file}";

    /** A bundle's text, and its ETag. */
    public record Bundle(String json, String etag) {}

    /** The catalogs give the same map until its texts change, and another one to a tenant with other texts. */
    private record Texts(Map<String, String> byKey) {
        @Override
        @SuppressWarnings("ReferenceEquality") // comparing every text would cost what the cache saves
        public boolean equals(@Nullable Object other) {
            return other instanceof Texts that && byKey == that.byKey;
        }

        @Override
        public int hashCode() {
            return System.identityHashCode(byKey);
        }
    }

    private final @Nullable Catalogs catalogs;
    private final SiteLanguages languages;
    private final List<String> categories;

    private final ConcurrentLruCache<Texts, Bundle> cache = new ConcurrentLruCache<>(128, FrontEndBundles::bundle);

    public FrontEndBundles(@Nullable Catalogs catalogs, SiteLanguages languages, List<String> categories) {
        this.catalogs = catalogs;
        this.languages = languages;
        this.categories = categories.stream()
                .map(pattern -> new Setting("i18n.bundles.categories", pattern).asCategoryPattern())
                .toList();
        if (catalogs != null) {
            catalogs.addListener(new CatalogListener() {
                @Override
                public void reloaded(Catalogs.StoreStatus store) {
                    cache.clear();
                }
            });
        }
    }

    /** Null unless the language is offered and the category is published. The file starts with a slash. */
    public @Nullable Bundle find(String language, String file) {
        Locale locale = languages.offered().match(language);
        String category = file.replaceFirst("^/(.*)\\.json$", "$1");
        if (catalogs == null
                || locale == null
                || category.equals(file)
                || categories.stream().noneMatch(pattern -> SourceSettings.specificity(pattern, category) >= 0)) {
            return null;
        }
        Bundle bundle = cache.get(new Texts(catalogs.texts(category, locale)));
        return bundle.json.startsWith("{}") && !categories.contains(category) ? null : bundle;
    }

    private static Bundle bundle(Texts texts) {
        CatalogDocument document = new CatalogDocument();
        texts.byKey.forEach((id, text) -> document.add(new Entry(id, text, 0)));
        byte[] json = FileFormat.write(FileFormat.JSON, document, "bundle", "", null, Language.of(Locale.US));
        return new Bundle(new String(json, UTF_8), '"' + DigestUtils.md5DigestAsHex(json) + '"');
    }
}
