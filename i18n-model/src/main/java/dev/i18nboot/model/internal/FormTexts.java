package dev.i18nboot.model.internal;

import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CategorySource;
import dev.i18nboot.DomainTranslator;
import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.TranslatorDefaults;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.catalog.Explanation;
import dev.i18nboot.core.MessageFiles;
import dev.i18nboot.internal.engine.CodeLookups;
import dev.i18nboot.internal.names.MessageIds;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Date;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Labels and error messages. Each is formatted once, so that what a visitor typed stays text. */
public final class FormTexts {

    static final String LABEL = "attribute";

    private static final String CATEGORY = "validation";
    private static final String BUNDLES_TURN = "i18n-turn-of-the-bundles";
    private static final Pattern STANDARD =
            Pattern.compile("\\{jakarta\\.validation\\.constraints\\.(\\w+)\\.message}");
    private static final Pattern ONE_ID = Pattern.compile("\\{([^{}]+)}");

    private final TranslatorInterface translator;

    private final @Nullable Catalogs catalogs;
    private final ProviderTexts provider;
    private final Supplier<@Nullable MessageReaderInterface> bundles;

    /** The catalogs are null if the application has a translator of its own and none, and the bundles if it has none. */
    public FormTexts(
            TranslatorInterface translator,
            @Nullable Catalogs catalogs,
            ProviderTexts provider,
            Supplier<@Nullable MessageReaderInterface> bundles) {
        this.bundles = bundles;
        this.catalogs = catalogs;
        this.translator = translator;
        this.provider = provider;
    }

    /** The shipped messages. */
    public static CategorySource builtIn() {
        return CategorySource.of(
                        CATEGORY,
                        MessageFiles.at("classpath:dev/i18nboot/model/messages")
                                .withClassLoader(FormTexts.class.getClassLoader())
                                .open())
                .withSourceLanguage(Locale.ENGLISH);
    }

    Locale currentLocale() {
        TranslatorDefaults defaults = translator.currentDefaults();
        return defaults == null ? Locale.ROOT : defaults.locale();
    }

    String label(Class<?> type, String path, @Nullable Locale locale) {
        String id = path.isEmpty()
                ? MessageIds.ofAttribute(type.getSimpleName())
                : FormClass.of(type).ownerOf(path).labelId(FormClass.lastStep(path));
        return requireNonNullElse(message(id, Map.of(), locale), id); // null from a test's mock
    }

    /** Translates an id, or {@code category::id}. */
    String message(String code, Map<String, ?> parameters, @Nullable Locale locale) {
        MessageIds.Qualified qualified = MessageIds.qualified(code);
        return translator.translate(
                qualified == null ? code : qualified.id(),
                parameters,
                qualified == null ? null : qualified.category(),
                locale);
    }

    public FormError conversionError(Class<?> type, String path, @Nullable Object value) {
        FormClass owner = FormClass.of(type).ownerOf(path);
        Attribute attribute = owner.find(FormClass.lastStep(path));
        Class<?> wanted =
                attribute == null ? Object.class : ClassUtils.resolvePrimitiveIfNecessary(owner.innermostOf(attribute));
        String kind = "other";
        if (Number.class.isAssignableFrom(wanted)) {
            kind = Set.of(Double.class, Float.class, BigDecimal.class).contains(wanted) ? "number" : "integer";
        } else if (Date.class.isAssignableFrom(wanted) || wanted == LocalDate.class || wanted == LocalDateTime.class) {
            kind = "date";
        }
        Map<String, @Nullable Object> parameters = parameters(label(type, path, null), value);
        parameters.put("kind", kind);
        return new FormError(
                path,
                FormError.CONVERSION,
                translator.translate(FormError.CONVERSION, parameters, CATEGORY, null),
                List.of(),
                null);
    }

    /** An error that the application adds. */
    FormError added(Object model, String attribute, String message, Map<String, ?> parameters) {
        Object value = attribute.isEmpty()
                ? model
                : FormClass.of(model.getClass()).attribute(attribute).get(model);
        Map<String, @Nullable Object> all = parameters(label(model.getClass(), attribute, null), value);
        all.putAll(parameters);
        return new FormError(attribute, "Rule", message(message, all, null), List.of(), null);
    }

    /** The locale to ask the provider in: English, if it would fall back to the JVM's. */
    Locale providerLocale(String template, Locale locale) {
        return provider.lack(template, locale) ? Locale.ENGLISH : locale;
    }

    /**
     * Null if the provider is to make the text: the template is not one id, no catalog has that id, or a bundle comes before the catalogs that do.
     *
     * @param forSpring whether Spring will show the message, and so can fill in {@linkplain SpringsNumbers its numbers}
     */
    @Nullable
    String constraintMessage(
            String template, Violation violation, boolean withBuiltIn, boolean forSpring, Locale locale) {
        Matcher standard = STANDARD.matcher(template);
        Matcher own = ONE_ID.matcher(template);
        String builtIn = withBuiltIn && standard.matches() ? standard.group(1) : null;
        String code;
        if (builtIn != null && hasBuiltIn(builtIn, locale)) {
            code = CATEGORY + "::" + builtIn;
        } else if (own.matches() && !violation.hasAttribute(own.group(1)) && hasText(own.group(1), locale)) {
            code = own.group(1);
            if (textInBundles(code, violation, locale) != null) {
                return null;
            }
        } else if (builtIn != null && hasBuiltIn(builtIn, Locale.ENGLISH) && provider.lack(template, locale)) {
            code = CATEGORY + "::" + builtIn;
        } else {
            return null;
        }
        List<String> stored = forSpring ? storedTexts(code, locale) : List.of();
        return SpringsNumbers.format(stored, violation, shown -> message(code, shown.parameters(), locale));
    }

    /** In the last of those cases the bundle's text, since the provider may not know the bundles. Otherwise the template. */
    String templateToPassOn(String template, Violation violation, Locale locale) {
        Matcher own = ONE_ID.matcher(template);
        return own.matches() && !violation.hasAttribute(own.group(1)) && hasText(own.group(1), locale)
                ? requireNonNullElse(textInBundles(own.group(1), violation, locale), template)
                : template;
    }

    /** Null unless the look-up ends in the bundles, as it does past a broken translation and before a source text. */
    private @Nullable String textInBundles(String code, Violation violation, Locale locale) {
        MessageReaderInterface reader = bundles.get();
        TranslatorDefaults defaults =
                catalogs == null ? null : catalogs.translator().currentDefaults();
        if (reader == null || defaults == null) {
            return null;
        }
        // A real look-up, since a translation may fail only on these parameters.
        Supplier<@Nullable String> text = () -> reader.getMessage(code, defaults.category(), locale);
        CodeLookups lookups = new CodeLookups(translator, catalogs, Locale.ROOT);
        String found = LabelOnDemand.during(
                violation,
                parameters -> lookups.lookup(code, parameters, locale)
                        .find(() -> text.get() == null ? null : BUNDLES_TURN, false, false));
        return BUNDLES_TURN.equals(found) ? text.get() : null;
    }

    private boolean hasBuiltIn(String id, Locale locale) {
        return StringUtils.hasLength(translation(CATEGORY, id, locale));
    }

    private @Nullable String translation(String category, String id, Locale locale) {
        try {
            DomainTranslator domain = translator.domain(category, locale); // null from a test's mock
            return domain == null ? null : domain.translate(id);
        } catch (UnsupportedOperationException noStoredTexts) {
            return null;
        }
    }

    private boolean hasText(String code, Locale locale) {
        return MessageIds.qualified(code) != null || !storedTexts(code, locale).isEmpty();
    }

    /** The unformatted texts that a look-up of an id, or {@code category::id}, meets in the catalogs. */
    List<String> storedTexts(String code, Locale locale) {
        MessageIds.Qualified qualified = MessageIds.qualified(code);
        TranslatorDefaults defaults =
                catalogs == null ? null : catalogs.translator().currentDefaults();
        if (catalogs == null || defaults == null) {
            return Stream.ofNullable(
                            qualified == null ? null : translation(qualified.category(), qualified.id(), locale))
                    .toList();
        }
        Explanation explanation = qualified == null
                ? catalogs.explain(defaults.category(), code, locale)
                : catalogs.explain(qualified.category(), qualified.id(), locale);
        return explanation.attempts().stream()
                .filter(attempt -> attempt.step() != Explanation.Step.ID
                        && attempt.result() != Explanation.Result.NO_TEXT
                        && attempt.result() != Explanation.Result.NOT_ASKED)
                .map(attempt -> requireNonNullElse(attempt.text(), ""))
                .toList();
    }

    static Map<String, @Nullable Object> parameters(String label, @Nullable Object value) {
        Map<String, @Nullable Object> parameters = new HashMap<>();
        parameters.put(LABEL, label);
        parameters.put("validatedValue", value);
        return parameters;
    }
}
