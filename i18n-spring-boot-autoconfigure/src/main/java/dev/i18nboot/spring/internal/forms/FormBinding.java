package dev.i18nboot.spring.internal.forms;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.model.internal.ActiveScenario;
import dev.i18nboot.model.internal.Attribute;
import dev.i18nboot.model.internal.DefaultModels;
import dev.i18nboot.model.internal.SafeAssignment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.PropertyAccessException;
import org.springframework.core.ResolvableType;
import org.springframework.util.ObjectUtils;
import org.springframework.util.PatternMatchUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DefaultBindingErrorProcessor;
import org.springframework.validation.SmartValidator;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.multipart.MultipartRequest;

/** The binding of one parameter in one request: it sets up the binders that Spring makes for it. */
final class FormBinding implements WebDataBinderFactory {

    /** The request attribute that says that a form was bound. */
    static final String BOUND = FormBinding.class.getName();

    final SafeAssignment assignment;

    /** Values that could not be converted before there was a binding result, by path. */
    final Map<String, @Nullable Object> unconverted = new LinkedHashMap<>();

    /** The attributes that have setters, in a form that is otherwise bound through its fields. */
    List<Attribute> setByHand = List.of();

    private final DefaultModels models;
    private final WebDataBinderFactory factory;

    FormBinding(DefaultModels models, SafeAssignment assignment, WebDataBinderFactory factory) {
        this.models = models;
        this.assignment = assignment;
        this.factory = factory;
    }

    @Override
    public WebDataBinder createBinder(NativeWebRequest request, @Nullable Object target, String name) throws Exception {
        return configure(factory.createBinder(request, target, name), request);
    }

    @Override
    public WebDataBinder createBinder(
            NativeWebRequest request, @Nullable Object target, String name, ResolvableType type) throws Exception {
        return configure(factory.createBinder(request, target, name, type), request);
    }

    private WebDataBinder configure(WebDataBinder binder, NativeWebRequest request) {
        ActiveScenario scenario = assignment.root();
        binder.setAllowedFields(allowed(request, binder.getAllowedFields()));
        if (binder.getTarget() != null && !scenario.type().isInstance(binder.getTarget())) {
            return binder; // a list of forms
        }
        if (scenario.needsFieldAccess()) {
            useFields(binder);
            List<String> allowed = List.of(requireNonNull(binder.getAllowedFields()));
            setByHand = scenario.safe().stream()
                    .filter(allowed::contains)
                    .map(scenario.shape()::attribute)
                    .filter(attribute -> attribute.setter() != null)
                    .toList();
            binder.setAllowedFields(allowed.stream()
                    .filter(name -> setByHand.stream()
                            .noneMatch(attribute -> attribute.name().equals(name)))
                    .toArray(String[]::new));
        }
        binder.setBindingErrorProcessor(new DefaultBindingErrorProcessor() {
            @Override
            public void processPropertyAccessException(PropertyAccessException e, BindingResult result) {
                Object value = e.getValue() instanceof Object[] several
                        ? StringUtils.arrayToCommaDelimitedString(several)
                        : e.getValue();
                addConversionError(result, requireNonNullElse(e.getPropertyName(), ""), value);
            }
        });
        Stream<org.springframework.validation.Validator> others =
                binder.getValidators().stream().filter(validator -> !isBeanValidation(validator));
        binder.replaceValidators(Stream.concat(Stream.of(new ScenarioValidator(models, scenario)), others)
                .toArray(org.springframework.validation.Validator[]::new));
        if (binder.getTarget() != null) {
            reportUnconverted(binder);
        }
        return binder;
    }

    private static boolean isBeanValidation(org.springframework.validation.Validator validator) {
        return validator instanceof jakarta.validation.Validator
                || (validator instanceof SmartValidator smart
                        && smart.unwrap(jakarta.validation.Validator.class) != null);
    }

    private void useFields(WebDataBinder binder) {
        try {
            binder.initDirectFieldAccess();
        } catch (IllegalStateException e) {
            throw new IllegalStateException(
                    assignment.root().type().getName()
                            + " is bound through its fields, but an @InitBinder method has already set up property access. Call initDirectFieldAccess() first there, or give the class getters and setters.",
                    e);
        }
    }

    /** The exact names that may be bound. Spring turns the markers {@code _name} and {@code !name} into names before it checks. */
    private String[] allowed(NativeWebRequest request, String @Nullable [] alreadyAllowed) {
        MultipartRequest multipart = request.getNativeRequest(MultipartRequest.class);
        Stream<String> sent = Stream.concat(
                request.getParameterMap().keySet().stream(),
                multipart == null ? Stream.empty() : multipart.getFileMap().keySet().stream());
        Stream<String> safe = Stream.concat(
                        assignment.root().safe().stream(),
                        sent.map(name -> name.replaceAll("^[_!]|\\[]$|(?<=\\[)['\"]|['\"](?=])", "")))
                .filter(name -> assignment.allows(name)
                        && (ObjectUtils.isEmpty(alreadyAllowed)
                                || PatternMatchUtils.simpleMatch(alreadyAllowed, name)));
        // An empty list would allow everything.
        return Stream.concat(Stream.of("<none>"), safe).distinct().toArray(String[]::new);
    }

    void reportUnconverted(WebDataBinder binder) {
        unconverted.forEach((path, value) -> addConversionError(binder.getBindingResult(), path, value));
        unconverted.clear();
    }

    private void addConversionError(BindingResult result, String path, @Nullable Object value) {
        FinalFieldError.add(
                result, models.texts().conversionError(assignment.root().type(), path, value), value);
    }
}
