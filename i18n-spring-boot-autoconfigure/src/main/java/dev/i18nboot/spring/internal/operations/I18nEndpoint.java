package dev.i18nboot.spring.internal.operations;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.engine.Engine;
import dev.i18nboot.internal.engine.Inspection;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.language.LanguageTags;
import dev.i18nboot.spring.CatalogReloader;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.annotation.Endpoint;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.annotation.WriteOperation;

/** {@code /actuator/i18n}. */
@Endpoint(id = "i18n")
public final class I18nEndpoint {

    private static final int MISSES_SHOWN = 50;

    private final @Nullable Engine engine;
    private final SiteLanguages languages;
    private final CatalogReloader reloader;
    private final FrequentMisses misses = new FrequentMisses();

    public I18nEndpoint(TranslatorInterface translator, SiteLanguages languages, CatalogReloader reloader) {
        this.engine = Engine.behind(translator);
        this.languages = languages;
        this.reloader = reloader;
        if (engine != null) {
            engine.observe(misses);
        }
    }

    @ReadOperation
    public Map<String, Object> overview() {
        List<Language> offered = languages.offered().all();
        Map<String, Object> overview = Inspection.map(
                "languages", offered.stream().map(Language::tag).toList(), "versions", Inspection.versions());
        if (engine != null) {
            Inspection inspection = new Inspection(engine);
            overview.putAll(Inspection.map(
                    "sources",
                    inspection.sources(),
                    "coverage",
                    inspection.coverage(offered),
                    "reloads",
                    reloads(),
                    "misses",
                    misses.top(MISSES_SHOWN)));
        }
        return overview;
    }

    /** Null, which is a 404, for any other path than {@code explain} and for a malformed locale. */
    @ReadOperation
    public @Nullable Map<String, Object> explain(
            @Selector String operation, String category, String id, String locale) {
        Language language = LanguageTags.parse(locale);
        return engine == null || language == null || !operation.equals("explain")
                ? null
                : new Inspection(engine).explain(category, id, language.toLocale());
    }

    @WriteOperation
    public Map<String, Object> reload() {
        return Inspection.map("succeeded", reloader.reload(), "reloads", reloads());
    }

    private List<Map<String, Object>> reloads() {
        return Stream.ofNullable(engine)
                .flatMap(known -> known.storeGroups().stream())
                .map(group -> Inspection.map(
                        "store",
                        group.kind(),
                        "loadedAt",
                        Objects.toString(group.loadedAt(), "never"),
                        "error",
                        requireNonNullElse(group.error(), "")))
                .toList();
    }
}
