package dev.i18nboot.model.internal;

import dev.i18nboot.CategorySource;
import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.core.MessageFiles;
import dev.i18nboot.internal.engine.Engine;
import dev.i18nboot.internal.support.QualifiedId;
import dev.i18nboot.internal.support.Words;
import jakarta.validation.constraints.Size;
import jakarta.validation.metadata.ConstraintDescriptor;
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
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.StringUtils;

/** Labels and error messages. Each is formatted once, so that what a visitor typed stays text. */
public final class FormTexts {

    private static final String CATEGORY = "validation";
    private static final Pattern STANDARD =
            Pattern.compile("\\{jakarta\\.validation\\.constraints\\.(\\w+)\\.message}");
    private static final Pattern ONE_ID = Pattern.compile("\\{([^{}]+)}");

    private final TranslatorInterface translator;

    public FormTexts(TranslatorInterface translator) {
        this.translator = translator;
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
        return Engine.currentLocaleOf(translator).get();
    }

    String label(Class<?> type, String path, @Nullable Locale locale) {
        Attribute attribute = Shape.of(type).attributeAt(path);
        String last = path.replaceAll("\\[[^\\]]*]", "").replaceFirst(".*\\.", "");
        return message(
                attribute != null ? attribute.labelId() : Words.of(path.isEmpty() ? type.getSimpleName() : last),
                Map.of(),
                locale);
    }

    /** Translates an id, or {@code category::id}. */
    String message(String code, Map<String, ?> parameters, @Nullable Locale locale) {
        QualifiedId qualified = QualifiedId.parse(code);
        return translator.translate(
                qualified == null ? code : qualified.id(),
                parameters,
                qualified == null ? null : qualified.category(),
                locale);
    }

    public FormError conversionError(Class<?> type, String path, @Nullable Object value) {
        Attribute attribute = Shape.of(type).attributeAt(path);
        Class<?> wanted = attribute == null
                ? Object.class
                : ClassUtils.resolvePrimitiveIfNecessary(
                        Shape.innermost(attribute.type().getResolvableType()));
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
                List.of());
    }

    /** Null if the provider is to make the text: the template is not one id, or no catalog has that id. */
    @Nullable
    String constraintMessage(
            String template,
            ConstraintDescriptor<?> constraint,
            @Nullable Object value,
            Supplier<String> label,
            boolean withBuiltIn,
            Locale locale) {
        Matcher standard = STANDARD.matcher(template);
        Matcher own = ONE_ID.matcher(template);
        String code;
        if (withBuiltIn
                && standard.matches()
                && StringUtils.hasLength(translator.domain(CATEGORY, locale).translate(standard.group(1)))) {
            code = CATEGORY + "::" + standard.group(1);
        } else if (own.matches() && hasText(own.group(1), locale)) {
            code = own.group(1);
        } else {
            return null;
        }
        Map<String, @Nullable Object> parameters = parameters(label.get(), value);
        constraint.getAttributes().forEach(parameters::putIfAbsent);
        if (constraint.getAnnotation() instanceof Size size) {
            parameters.put("unit", value instanceof CharSequence ? "characters" : "items");
            parameters.put(
                    "bound",
                    size.min() == size.max()
                            ? "exact"
                            : size.max() == Integer.MAX_VALUE ? "min" : size.min() == 0 ? "max" : "both");
        }
        return message(code, parameters, locale);
    }

    private boolean hasText(String code, Locale locale) {
        QualifiedId qualified = QualifiedId.parse(code);
        Engine engine = Engine.behind(translator);
        if (qualified != null) {
            return true;
        }
        return engine != null && engine.lookup(null, locale).hasText(engine.defaultCategory(), code);
    }

    static Map<String, @Nullable Object> parameters(String label, @Nullable Object value) {
        Map<String, @Nullable Object> parameters = new HashMap<>();
        parameters.put("attribute", label);
        parameters.put("validatedValue", value);
        return parameters;
    }
}
