package dev.i18nboot.spring.internal.operations;

import static java.util.Objects.requireNonNullElse;

import com.ibm.icu.util.LocaleData;
import com.ibm.icu.util.VersionInfo;
import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.spring.CatalogReloader;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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

    private final @Nullable Catalogs catalogs;
    private final SiteLanguages languages;
    private final CatalogReloader reloader;
    private final @Nullable MessageReaderInterface bundles;
    private final FrequentMisses misses = new FrequentMisses();

    /** The bundles are null if the {@code MessageSource} asks none */
    public I18nEndpoint(
            @Nullable Catalogs catalogs,
            SiteLanguages languages,
            CatalogReloader reloader,
            @Nullable MessageReaderInterface bundles) {
        this.catalogs = catalogs;
        this.languages = languages;
        this.reloader = reloader;
        this.bundles = bundles;
        if (catalogs != null) {
            catalogs.addListener(misses);
        }
    }

    @ReadOperation
    public Map<String, Object> overview() {
        List<Language> offered = languages.offered().all();
        Map<String, Object> overview =
                map("languages", offered.stream().map(Language::tag).toList(), "versions", versions());
        if (catalogs != null) {
            Map<String, Object> coverage = map();
            for (Language language : offered) {
                Catalogs.Coverage counts = catalogs.coverage(language.toLocale());
                coverage.put(language.tag(), map("translated", counts.translated(), "total", counts.total()));
            }
            overview.putAll(map(
                    "sources",
                    catalogs.sources().stream().map(I18nEndpoint::describe).toList(),
                    "coverage",
                    coverage,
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
        Language language = Language.parse(locale);
        if (catalogs == null || language == null || !operation.equals("explain")) {
            return null;
        }
        Explanation explanation = bundles == null
                ? catalogs.explain(category, id, language.toLocale())
                : catalogs.explain(category, id, language.toLocale(), bundles);
        return map(
                "patterns", explanation.patterns(),
                "languages", language.withParents().stream().map(Language::tag).toList(),
                "tried",
                        explanation.attempts().stream()
                                .filter(attempt -> attempt.step() != Explanation.Step.LISTENER
                                        && attempt.step() != Explanation.Step.ID)
                                .map(I18nEndpoint::describe)
                                .toList(),
                "winner",
                        explanation.winner().step() == Explanation.Step.ID
                                ? explanation.winner().location()
                                : describe(explanation.winner()));
    }

    @WriteOperation
    public Map<String, Object> reload() {
        return map("succeeded", reloader.reload(), "reloads", reloads());
    }

    private List<Map<String, Object>> reloads() {
        return Stream.ofNullable(catalogs)
                .flatMap(known -> known.stores().stream())
                .map(store -> map(
                        "store",
                        store.name(),
                        "loadedAt",
                        Objects.toString(store.loadedAt(), "never"),
                        "error",
                        requireNonNullElse(store.error(), "")))
                .toList();
    }

    private static Map<String, Object> describe(Catalogs.SourceStatus source) {
        return map(
                "pattern",
                source.pattern(),
                "tier",
                source.fromLibrary() ? "library" : "application",
                "store",
                requireNonNullElse(source.store(), "reader"),
                "sourceLanguage",
                source.sourceLanguage().toLanguageTag(),
                "categories",
                source.categories());
    }

    private static Map<String, Object> describe(Explanation.Attempt attempt) {
        return map(
                "language",
                Language.of(attempt.language()).tag(),
                "layer",
                attempt.location(),
                "line",
                attempt.line(),
                "result",
                attempt.result().name().toLowerCase(Locale.ROOT).replace('_', ' '),
                "text",
                requireNonNullElse(attempt.text(), ""));
    }

    private static Map<String, Object> versions() {
        return map(
                "icu",
                VersionInfo.ICU_VERSION.toString(),
                "cldr",
                LocaleData.getCLDRVersion().toString(),
                "timeZones",
                com.ibm.icu.util.TimeZone.getTZDataVersion());
    }

    /** A map that keeps its order, from names and values in turn. */
    static Map<String, Object> map(Object... namesAndValues) {
        Map<String, Object> map = new LinkedHashMap<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            map.put((String) namesAndValues[i], namesAndValues[i + 1]);
        }
        return map;
    }
}
