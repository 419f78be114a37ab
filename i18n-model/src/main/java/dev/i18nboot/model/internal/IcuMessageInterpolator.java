package dev.i18nboot.model.internal;

import jakarta.validation.MessageInterpolator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.ClassUtils;
import org.springframework.util.function.SingletonSupplier;

/**
 * Gives ICU to the catalogs' ids in a constraint's message, and the built-in messages to classes with labels or
 * scenarios. Those texts are final: passed on, a <code>${2+2}</code> in one would be evaluated. All else goes to the
 * application's interpolator untouched.
 */
public final class IcuMessageInterpolator implements MessageInterpolator {

    /** What the interpolator needs of the application. */
    public interface Setup {
        /** Null while the application is starting, and for an ordinary class if it uses no catalogs. */
        @Nullable
        FormTexts texts(boolean forAnnotatedClass);

        /** What the {@code MessageSource} gives an interpolator for a code, or null. */
        @Nullable
        String answer(String code, Locale locale);

        /** Keeps Spring from formatting a message again. */
        String finish(String message);
    }

    private final MessageInterpolator original;
    private final Setup setup;
    private final Set<String> askedFor = ConcurrentHashMap.newKeySet();

    public IcuMessageInterpolator(MessageInterpolator original, Setup setup) {
        this.original = original;
        this.setup = setup;
    }

    @Override
    public String interpolate(String template, Context context) {
        return interpolate(template, context, null, given -> original.interpolate(given, context));
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
        // Outside a request, Spring passes the JVM's locale.
        boolean chosen = LocaleContextHolder.getLocaleContext() != null || !locale.equals(Locale.getDefault());
        return interpolate(
                template, context, chosen ? locale : null, given -> original.interpolate(given, context, locale));
    }

    private String interpolate(String template, Context context, @Nullable Locale chosen, UnaryOperator<String> usual) {
        ViolationPlace place = ViolationPlace.of(context);
        boolean annotated = place != null && place.isAnnotated();
        FormTexts texts = setup.texts(annotated);
        if (texts == null) {
            return usual.apply(template);
        }
        Locale locale = chosen != null ? chosen : texts.currentLocale();
        Violation violation = new Violation(
                context.getConstraintDescriptor(),
                context.getValidatedValue(),
                SingletonSupplier.of(() -> place == null ? "" : texts.label(place.root(), place.path(), locale)),
                () -> place == null || annotated ? null : springsName(place, locale));
        String own = texts.constraintMessage(template, violation, annotated, locale);
        if (own != null) {
            return setup.finish(own);
        }
        InsertedTexts inserted = new InsertedTexts(
                askedFor, violation::hasAttribute, violation::parameters, code -> setup.answer(code, locale));
        UnaryOperator<String> provider = annotated
                ? given -> original.interpolate(given, context, texts.providerLocale(template, locale))
                : usual;
        return inserted.around(
                template,
                () -> Stream.concat(Stream.ofNullable(violation.value()), ViolationPlace.messageValues(context))
                        .toList(),
                provider,
                setup::finish);
    }

    /** What Spring puts for <code>{0}</code>: the message under the field's name, with or without its object's usual one. */
    private @Nullable String springsName(ViolationPlace place, Locale locale) {
        if (place.path().isEmpty()) {
            return null;
        }
        for (String code :
                List.of(ClassUtils.getShortNameAsProperty(place.root()) + "." + place.path(), place.path())) {
            String name = setup.answer(code, locale);
            // The field's name may be the id of the very message.
            if (name != null && !name.equals(code) && !name.contains(FinishedTexts.SPRINGS_PLACEHOLDER)) {
                return name;
            }
        }
        return null;
    }
}
