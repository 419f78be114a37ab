package dev.i18nboot.cli.internal.bundles;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.cli.internal.build.BuildModule;
import dev.i18nboot.cli.internal.found.Call;
import dev.i18nboot.cli.internal.project.Project;
import dev.i18nboot.cli.internal.proof.Survey;
import dev.i18nboot.cli.internal.source.PartialText;
import dev.i18nboot.cli.internal.source.Request;
import dev.i18nboot.cli.internal.source.Usages;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The look-ups that may reach an application's bundles, by key. */
public final class BundleUses {
    private final Map<String, List<Usages.Use>> byKey = new LinkedHashMap<>();
    private final Map<PartialText, List<Usages.Use>> byShape = new HashMap<>();
    private final Map<String, KeyUses> known = new HashMap<>();
    private final boolean alwaysFormats;
    private final boolean jstlIsUsual;
    private @Nullable String fetchingAnyKey;

    /** The survey is null if the sources were not read. */
    public BundleUses(Project project, @Nullable Survey survey) {
        this.alwaysFormats = project.settings().is("spring.messages.always-use-message-format", false);
        for (Request request :
                survey == null ? List.<Request>of() : survey.sources().requests()) {
            BuildModule module = request.file().module();
            if (request.call().form() != Call.Form.ID
                    && request.category() == null
                    && (request.call().certain()
                            || (!request.isComputed() && request.call().form() != Call.Form.PATTERN))
                    && (module == null || requireNonNull(survey).workspace().mayReach(module, project))) {
                if (request.isWhollyComputed()) {
                    if (fetchingAnyKey == null
                            && request.call().output() != Call.Output.ESCAPED
                            && request.call().output() != Call.Output.HTML
                            && KeyUses.fetchesAsWritten(Usages.use(request))) {
                        fetchingAnyKey = request.place(project);
                    }
                    continue;
                }
                (request.isComputed()
                                ? byShape.computeIfAbsent(PartialText.of(request.key()), shape -> new ArrayList<>())
                                : byKey.computeIfAbsent(request.key(), key -> new ArrayList<>()))
                        .add(Usages.use(request));
            }
        }
        List<Usages.Use> withArguments = byKey.values().stream()
                .flatMap(List::stream)
                .filter(use -> use.parameters() != null && !use.parameters().isEmpty())
                .toList();
        this.jstlIsUsual = withArguments.stream()
                                .filter(use -> use.form() == Call.Form.PATTERN)
                                .count()
                        * 2
                > withArguments.size();
    }

    public KeyUses of(String key) {
        return known.computeIfAbsent(
                key,
                unknown -> new KeyUses(
                        key,
                        byKey.getOrDefault(key, List.of()),
                        byShape.entrySet().stream()
                                .filter(shape -> shape.getKey().fits(key))
                                .flatMap(shape -> shape.getValue().stream())
                                .toList(),
                        alwaysFormats,
                        jstlIsUsual));
    }

    /** The keys that some look-up names in full. */
    public Set<String> named() {
        return byKey.keySet();
    }

    /** The first place where code gets texts as they are written, under keys that are wholly computed, as it does to send them to a script. */
    public @Nullable String fetchingAnyKey() {
        return alwaysFormats ? null : fetchingAnyKey;
    }
}
