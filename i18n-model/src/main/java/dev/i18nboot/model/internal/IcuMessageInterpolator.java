package dev.i18nboot.model.internal;

import static java.util.Objects.requireNonNullElseGet;

import jakarta.validation.MessageInterpolator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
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

        boolean isStarting();

        /** What the {@code MessageSource} gives an interpolator for a code, or null. */
        @Nullable
        String answer(String code, Locale locale);

        /** Keeps Spring from formatting a message again. */
        String finish(String message);
    }

    private final MessageInterpolator original;
    private final Setup setup;
    private final Set<String> refused = ConcurrentHashMap.newKeySet();

    public IcuMessageInterpolator(MessageInterpolator original, Setup setup) {
        this.original = original;
        this.setup = setup;
    }

    @Override
    public String interpolate(String template, Context context) {
        return interpolate(template, context, null, original::interpolate);
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
        // Outside a request, Spring passes the JVM's locale.
        boolean chosen = LocaleContextHolder.getLocaleContext() != null || !locale.equals(Locale.getDefault());
        return interpolate(
                template,
                context,
                chosen ? locale : null,
                (given, values) -> original.interpolate(given, values, locale));
    }

    private String interpolate(
            String template, Context context, @Nullable Locale chosen, BiFunction<String, Context, String> usual) {
        ViolationPlace place = ViolationPlace.of(context);
        boolean annotated = place != null && place.isAnnotated();
        FormTexts texts = setup.texts(annotated);
        if (texts == null) {
            return setup.isStarting()
                    ? duringTheStart(template, context, requireNonNullElseGet(chosen, Locale::getDefault), usual)
                    : usual.apply(template, context);
        }
        Locale locale = chosen != null ? chosen : texts.currentLocale();
        Violation violation = new Violation(
                context.getConstraintDescriptor(),
                context.getValidatedValue(),
                SingletonSupplier.of(() -> place == null ? "" : texts.label(place.root(), place.path(), locale)),
                ShownValues.parameters(context));
        String own = texts.constraintMessage(template, violation, annotated, /* forSpring= */ true, locale);
        if (own != null) {
            String pattern = SpringsPattern.of(List.of(new SpringsPattern.Part(own, false)));
            return pattern != null ? pattern : setup.finish(own);
        }
        String passedOn = texts.templateToPassOn(template, violation, locale);
        BiFunction<String, Context, String> provider = annotated
                ? (given, values) -> original.interpolate(given, values, texts.providerLocale(passedOn, locale))
                : usual;
        return new InsertedTexts(
                        refused,
                        violation,
                        code -> texts.storedTexts(code, locale),
                        context,
                        provider,
                        code -> setup.answer(code, locale))
                .around(passedOn, setup::finish);
    }

    /** There may be no translator yet, so the field's path is its label. But the interpolator must not cache a catalog's text now either. */
    private String duringTheStart(
            String template, Context context, Locale locale, BiFunction<String, Context, String> usual) {
        ViolationPlace place = ViolationPlace.of(context);
        Violation violation = new Violation(
                context.getConstraintDescriptor(),
                context.getValidatedValue(),
                () -> place == null ? "" : place.path(),
                ShownValues.parameters(context));
        return new InsertedTexts(
                        refused, violation, code -> List.of(), context, usual, code -> setup.answer(code, locale))
                .around(template, UnaryOperator.identity());
    }
}
