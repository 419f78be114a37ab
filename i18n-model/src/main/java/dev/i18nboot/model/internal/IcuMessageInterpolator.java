package dev.i18nboot.model.internal;

import jakarta.validation.MessageInterpolator;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.util.ClassUtils;

/**
 * Gives ICU to a constraint whose message is a catalog's id, and the built-in messages to classes with labels or
 * scenarios. Its own text is final: passed on, a visitor's <code>${2+2}</code> would be evaluated. All else goes to
 * the application's interpolator untouched.
 */
public final class IcuMessageInterpolator implements MessageInterpolator {

    private static final boolean HIBERNATE = ClassUtils.isPresent(
            "org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext",
            IcuMessageInterpolator.class.getClassLoader());

    private record Place(Class<?> root, String path) {}

    private final MessageInterpolator original;
    private final Supplier<@Nullable FormTexts> texts;

    /** The supplier gives null while the application is starting. */
    public IcuMessageInterpolator(MessageInterpolator original, Supplier<@Nullable FormTexts> texts) {
        this.original = original;
        this.texts = texts;
    }

    @Override
    public String interpolate(String template, Context context) {
        String text = own(template, context, null);
        return text != null ? text : original.interpolate(template, context);
    }

    @Override
    public String interpolate(String template, Context context, Locale locale) {
        // Outside a request, Spring passes the JVM's locale.
        String text = own(
                template,
                context,
                LocaleContextHolder.getLocaleContext() == null && locale.equals(Locale.getDefault()) ? null : locale);
        return text != null ? text : original.interpolate(template, context, locale);
    }

    private @Nullable String own(String template, Context context, @Nullable Locale given) {
        FormTexts forms = texts.get();
        if (forms == null) {
            return null;
        }
        Locale locale = given != null ? given : forms.currentLocale();
        Place place = HIBERNATE ? Hibernate.placeOf(context) : null;
        return forms.constraintMessage(
                template,
                context.getConstraintDescriptor(),
                context.getValidatedValue(),
                () -> place == null ? "" : forms.label(place.root, place.path, locale),
                place != null && Shape.of(place.root).isAnnotated(),
                locale);
    }

    /** The standard context does not say which property is meant. */
    private static final class Hibernate {

        static @Nullable Place placeOf(Context context) {
            return context
                                    instanceof
                                    org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext
                                            known
                            && known.getRootBeanType() != null
                            && known.getPropertyPath() != null
                    ? new Place(known.getRootBeanType(), FormValidator.pathOf(known.getPropertyPath()))
                    : null;
        }
    }
}
