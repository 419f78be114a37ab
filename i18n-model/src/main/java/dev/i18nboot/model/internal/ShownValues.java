package dev.i18nboot.model.internal;

import dev.i18nboot.model.internal.SpringsPattern.Part;
import jakarta.validation.MessageInterpolator.Context;
import jakarta.validation.Path;
import jakarta.validation.metadata.ConstraintDescriptor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hibernate.validator.messageinterpolation.ExpressionLanguageFeatureLevel;
import org.hibernate.validator.messageinterpolation.HibernateMessageInterpolatorContext;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;

/**
 * Finds what an interpolator has filled into a message from expressions and from a validator's parameters, since a visitor may have typed
 * that. The template does not tell, because its ids stand for texts in bundles. So the interpolator runs once more and leaves gaps.
 */
final class ShownValues {

    /** A character that Unicode keeps free for such use. */
    private static final String GAP = "\uFDD3";

    private static final Pattern GAPS = Pattern.compile(GAP + "|\\$\\{[^}]*}");

    private ShownValues() {}

    /** The parameters that a validator has given its message, as a message shows them. */
    static Map<String, Object> parameters(Context context) {
        return ViolationPlace.HIBERNATE ? WithGaps.parameters(context) : Map.of();
    }

    static List<Part> split(String message, Context context, Function<Context, String> interpolator) {
        Context withGaps = ViolationPlace.HIBERNATE ? WithGaps.of(context) : OtherProviders.of(context);
        List<Part> parts;
        try {
            parts = withGaps == null ? null : split(message, interpolator.apply(withGaps));
        } catch (ClassCastException needsTheProvidersOwnContext) {
            parts = null;
        }
        return parts != null ? parts : List.of(new Part(message, true));
    }

    private static boolean mayHoldSyntax(@Nullable Object value) {
        return value instanceof CharSequence text
                ? text.chars().anyMatch(each -> each == '{' || each == '\'')
                : value != null && (value instanceof Character || !BeanUtils.isSimpleValueType(value.getClass()));
    }

    /** Null if the two differ outside the gaps. */
    private static @Nullable List<Part> split(String message, String withGaps) {
        String[] fixed = GAPS.split(withGaps, -1);
        List<String> gaps =
                GAPS.matcher(withGaps).results().map(MatchResult::group).toList();
        if (!message.startsWith(fixed[0]) || (gaps.isEmpty() && !message.equals(withGaps))) {
            return null;
        }
        List<Part> parts = new ArrayList<>(List.of(new Part(fixed[0], true)));
        int from = fixed[0].length();
        for (int i = 1; i < fixed.length; i++) {
            int to = i == gaps.size() ? message.length() - fixed[i].length() : message.indexOf(fixed[i], from);
            if (to < from || !message.startsWith(fixed[i], to)) {
                return null;
            }
            String shown = message.substring(from, to);
            parts.add(new Part(shown, shown.equals(gaps.get(i - 1)) && shown.matches("\\$\\{\\d+}")));
            parts.add(new Part(fixed[i], true));
            from = to + fixed[i].length();
        }
        return parts;
    }

    /** The standard context has only the value to put a gap in. */
    private record OtherProviders(Context real) implements Context {

        static @Nullable Context of(Context context) {
            return context.getValidatedValue() instanceof String value && mayHoldSyntax(value)
                    ? new OtherProviders(context)
                    : null;
        }

        @Override
        public Object getValidatedValue() {
            return GAP;
        }

        @Override
        public ConstraintDescriptor<?> getConstraintDescriptor() {
            return real.getConstraintDescriptor();
        }

        @Override
        public <T> T unwrap(Class<T> type) {
            return real.unwrap(type);
        }
    }

    /** Evaluates no expression, and has a gap for each of the validator's parameters that does not just repeat an attribute, as {@code regexp} does. */
    private record WithGaps(HibernateMessageInterpolatorContext real) implements HibernateMessageInterpolatorContext {

        static Map<String, Object> parameters(Context context) {
            Map<String, Object> parameters = new HashMap<>();
            if (context instanceof HibernateMessageInterpolatorContext known && known.getMessageParameters() != null) {
                known.getMessageParameters()
                        .forEach((name, value) -> parameters.put(
                                name, value instanceof String text ? text.replaceAll("\\\\([{}$\\\\])", "$1") : value));
            }
            parameters.values().removeIf(Objects::isNull);
            return parameters;
        }

        /** Null if no value can hold what Spring reads as syntax. */
        static @Nullable Context of(Context context) {
            if (!(context instanceof HibernateMessageInterpolatorContext known)) {
                return OtherProviders.of(context);
            }
            Stream<Object> given = Stream.of(known.getMessageParameters(), known.getExpressionVariables())
                    .filter(Objects::nonNull)
                    .flatMap(values -> values.values().stream());
            return mayHoldSyntax(known.getValidatedValue()) || given.anyMatch(ShownValues::mayHoldSyntax)
                    ? new WithGaps(known)
                    : null;
        }

        @Override
        public Map<String, Object> getMessageParameters() {
            Map<String, Object> parameters =
                    new HashMap<>(Objects.requireNonNullElse(real.getMessageParameters(), Map.of()));
            Map<String, Object> attributes = getConstraintDescriptor().getAttributes();
            parameters(real).forEach((name, value) -> {
                if (!value.equals(attributes.get(name))) {
                    parameters.put(name, GAP);
                }
            });
            return parameters;
        }

        @Override
        public ExpressionLanguageFeatureLevel getExpressionLanguageFeatureLevel() {
            return ExpressionLanguageFeatureLevel.NONE;
        }

        /** For an interpolator that shows the value by its own means. */
        @Override
        public Object getValidatedValue() {
            return real.getValidatedValue() instanceof String ? GAP : real.getValidatedValue();
        }

        @Override
        public Map<String, Object> getExpressionVariables() {
            return real.getExpressionVariables();
        }

        @Override
        public ConstraintDescriptor<?> getConstraintDescriptor() {
            return real.getConstraintDescriptor();
        }

        @Override
        public Class<?> getRootBeanType() {
            return real.getRootBeanType();
        }

        @Override
        public Path getPropertyPath() {
            return real.getPropertyPath();
        }

        @Override
        public <T> T unwrap(Class<T> type) {
            return type.isInstance(this) ? type.cast(this) : real.unwrap(type);
        }
    }
}
