package dev.i18nboot.spring.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.catalog.CatalogDocument;
import dev.i18nboot.internal.catalog.Entry;
import dev.i18nboot.internal.engine.Engine;
import dev.i18nboot.internal.engine.Lookup;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.formats.shared.CatalogTarget;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.names.CategoryNames;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.support.BoundedCache;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.DigestUtils;

/** The flat JSON that {@code /i18n/{language}/{category}.json} serves. */
public final class FrontEndBundles {

    public static final String PATH = "/i18n/{language}/{*file}";

    /** A bundle's text, and its ETag. */
    public record Bundle(String json, String etag) {}

    private final @Nullable Engine engine;
    private final SiteLanguages languages;
    private final List<String> categories;

    /** By the view of the catalogs, which a reload replaces. */
    private final BoundedCache<Lookup, Bundle> cache = new BoundedCache<>(128);

    public FrontEndBundles(TranslatorInterface translator, SiteLanguages languages, List<String> categories) {
        this.engine = Engine.behind(translator);
        this.languages = languages;
        this.categories = categories.stream()
                .map(pattern -> new Setting("i18n.bundles.categories", pattern).checked(CategoryNames::requirePattern))
                .toList();
        if (engine != null) {
            engine.observe(new dev.i18nboot.internal.engine.Observer() {
                @Override
                public void reloaded(String kind, @Nullable String error) {
                    cache.clear();
                }
            });
        }
    }

    /** Null unless the language is offered and the category is published. The file starts with a slash. */
    public @Nullable Bundle find(String language, String file) {
        Locale locale = languages.offered().match(language);
        String category = file.replaceFirst("^/(.*)\\.json$", "$1");
        if (engine == null
                || locale == null
                || category.equals(file)
                || categories.stream().noneMatch(pattern -> CategoryNames.specificity(pattern, category) >= 0)) {
            return null;
        }
        Bundle bundle = cache.get(engine.lookup(category, locale), lookup -> bundle(lookup.texts(category)));
        return bundle.json.startsWith("{}") && !categories.contains(category) ? null : bundle;
    }

    private static Bundle bundle(Map<String, String> texts) {
        CatalogDocument document = new CatalogDocument();
        texts.forEach((id, text) -> document.add(new Entry(id, text, 0)));
        byte[] json = FileFormat.JSON.write(document, new CatalogTarget("bundle", "", null, Language.of(Locale.US)));
        return new Bundle(new String(json, UTF_8), '"' + DigestUtils.md5DigestAsHex(json) + '"');
    }
}
