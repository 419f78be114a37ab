package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.MissingTranslationHandler;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.internal.values.LocaleFormats;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One category as one locale sees it: the layers to try, in order. Immutable. */
final class View implements Lookup {

    private static final ThreadLocal<Boolean> REPORTING = new ThreadLocal<>();

    /** A layer, the formats for its text, and whether that text is in the source language's chain. */
    record Step(Layer layer, LocaleFormats formats, boolean source) {}

    /** As the caller gave it. */
    final Locale locale;

    private final @Nullable RecentKeys recent;
    private final CategoryIndex category;
    private final Step[] requested;
    private final Step[] fallback;
    private final LocaleFormats requestedFormats;
    private final LocaleFormats idFormats;
    private final UnaryOperator<String> idAsText;
    private final @Nullable MissingTranslationHandler missingHandler;

    View(
            Locale locale,
            CategoryIndex category,
            List<Step> requested,
            List<Step> fallback,
            LocaleFormats requestedFormats,
            LocaleFormats idFormats,
            @Nullable MissingTranslationHandler missingHandler,
            UnaryOperator<String> idAsText) {
        this.idAsText = idAsText;
        this.category = category;
        this.locale = locale;
        this.recent = category.recentKeys(requested, fallback);
        this.requested = requested.toArray(Step[]::new);
        this.fallback = fallback.toArray(Step[]::new);
        this.requestedFormats = requestedFormats;
        this.idFormats = idFormats;
        this.missingHandler = missingHandler;
    }

    String translate(String category, String id, @Nullable String context, Map<String, ?> parameters) {
        String key = MessageIds.key(context, id);
        Resolved resolved = resolve(key);
        String text = resolved == null ? null : format(resolved, parameters);
        return text != null ? text : stepByStep(category, id, context, parameters);
    }

    @Override
    public @Nullable Resolved resolve(String key) {
        if (recent == null) {
            return null;
        }
        Resolved known = recent.get(key);
        return known != null ? known : recent.put(search(key));
    }

    private Resolved search(String key) {
        for (int i = 0; i < requested.length; i++) {
            Object text = requested[i].layer.prepared("", key);
            if (text != null) {
                return new Resolved(key, text, i, false);
            }
        }
        return new Resolved(key, null, 0, Stream.of(fallback).allMatch(step -> step.layer.prepared("", key) == null));
    }

    @Override
    public @Nullable String format(Resolved resolved, Map<String, ?> parameters) {
        // A broken text is left to the steps, which count it once.
        return resolved.prepared == null || resolved.broken
                ? resolved.constant
                : resolved.prepared.format(parameters, requested[resolved.step].formats);
    }

    private String stepByStep(String category, String id, @Nullable String context, Map<String, ?> parameters) {
        String key = MessageIds.key(context, id);
        String text = translation(category, key, parameters);
        if (text == null) {
            text = reportMissing(category, id, context, parameters);
        }
        if (text == null) {
            text = sourceText(category, key, parameters);
        }
        return text != null ? text : formatId(category, id, parameters);
    }

    @Override
    public @Nullable String translation(String category, String key, Map<String, ?> parameters) {
        return first(requested, category, key, parameters);
    }

    @Override
    public @Nullable String sourceText(String category, String key, Map<String, ?> parameters) {
        return first(fallback, category, key, parameters);
    }

    private static @Nullable String first(Step[] steps, String category, String key, Map<String, ?> parameters) {
        String lastResort = null;
        for (Step step : steps) {
            Object text = step.layer.prepared(category, key);
            if (text instanceof String constant) {
                return constant;
            }
            if (text instanceof PreparedText prepared) {
                String result = prepared.format(parameters, step.formats);
                if (result != null) {
                    return result;
                }
                if (step.source && lastResort == null) {
                    lastResort = prepared.lastResort(parameters, step.formats);
                }
            }
        }
        return lastResort;
    }

    @Override
    public @Nullable String reportMissing(
            String category, String id, @Nullable String context, Map<String, ?> parameters) {
        if (missingHandler == null || REPORTING.get() != null) {
            return null;
        }
        String supplied;
        REPORTING.set(true);
        try {
            supplied = missingHandler.onMissing(category, id, context, requestedFormats.locale());
        } finally {
            REPORTING.remove();
        }
        return supplied == null || supplied.isEmpty()
                ? null
                : PreparedText.format(this.category.idPreparer.prepare(supplied), parameters, requestedFormats);
    }

    @Override
    public String formatId(String category, String id, Map<String, ?> parameters) {
        Object asText = this.category.idPreparer.prepare(idAsText.apply(id));
        if (!(asText instanceof PreparedText prepared)) {
            return (String) asText;
        }
        String text = prepared.format(parameters, idFormats);
        return text != null ? text : requireNonNullElse(prepared.lastResort(parameters, idFormats), id);
    }

    @Override
    public boolean hasText(String category, String key) {
        return steps().anyMatch(step -> step.layer.prepared(category, key) != null);
    }

    @Override
    public Map<String, String> texts(String category) {
        Map<String, String> texts = new TreeMap<>();
        this.category
                .keys()
                .distinct()
                .forEach(key -> steps().filter(step -> Optional.ofNullable(step.layer.prepared(category, key))
                                .filter(text -> !(text instanceof PreparedText prepared && prepared.hasBrokenSyntax()))
                                .isPresent())
                        .findFirst()
                        .map(step -> step.layer.stored(category, key, 1))
                        .ifPresent(text -> texts.put(key, text)));
        return texts;
    }

    Stream<Step> steps() {
        return Stream.concat(Stream.of(requested), Stream.of(fallback));
    }

    @Override
    public boolean isKnownCategory() {
        return category.isKnown();
    }

    @Override
    public boolean isListed(String key) {
        return category.lists(key);
    }

    /** The unformatted text in the requested language. It is empty only if no layer has more. */
    @Nullable
    String stored(String category, String key, long count) {
        String empty = null;
        for (Step step : requested) {
            String text = step.layer.stored(category, key, count);
            if (text != null && !text.isEmpty()) {
                return text;
            }
            empty = text != null ? text : empty;
        }
        return empty;
    }
}
