package dev.i18nboot.spring.internal.forms;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.model.InScenario;
import dev.i18nboot.model.internal.ActiveScenario;
import dev.i18nboot.model.internal.SafeAssignment;
import dev.i18nboot.model.internal.Scenarios;
import dev.i18nboot.spring.internal.forms.body.BodyReading;
import dev.i18nboot.spring.internal.forms.body.GuardedConverters;
import dev.i18nboot.spring.internal.support.BoundClass;
import dev.i18nboot.spring.internal.support.StarterLog;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletModelAttributeMethodProcessor;

/** Stands before Spring's resolvers, for forms only. It hands each to the one that would have had it, with our binders. */
final class FormArgumentResolver implements HandlerMethodArgumentResolver {

    /** How one parameter is resolved. */
    private record Plan(
            HandlerMethodArgumentResolver resolver,
            @Nullable SafeAssignment assignment) {}

    private record Use(HandlerMethodArgumentResolver usual, ActiveScenario scenario) {}

    private final List<HandlerMethodArgumentResolver> springs;
    private final FormParameters parameters;
    private final Map<MethodParameter, Plan> plans = new ConcurrentHashMap<>();

    /** Parameters in one scenario share their copies of Jackson's mappers. */
    private final Map<Use, Plan> filteredPlans = new ConcurrentHashMap<>();

    private FormArgumentResolver(List<HandlerMethodArgumentResolver> springs, FormParameters parameters) {
        this.springs = springs;
        this.parameters = parameters;
    }

    /** Gives the check that throws for a parameter which the adapter could not filter. */
    static Consumer<MethodParameter> install(Object bean, FormParameters parameters) {
        RequestMappingHandlerAdapter adapter = (RequestMappingHandlerAdapter) bean;
        List<HandlerMethodArgumentResolver> resolvers = new ArrayList<>(requireNonNull(adapter.getArgumentResolvers()));
        FormArgumentResolver forms = new FormArgumentResolver(List.copyOf(resolvers), parameters);
        resolvers.add(0, forms);
        adapter.setArgumentResolvers(resolvers);
        return forms::check;
    }

    private void check(MethodParameter parameter) {
        if (parameter.hasParameterAnnotation(InScenario.class) && binding(parameter) == null) {
            throw FormParameters.unfiltered(
                    parameter, "Use @InScenario with @ModelAttribute, @RequestBody, @RequestPart or HttpEntity");
        }
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        check(parameter);
        return (FormParameters.isFiltered(parameter) || parameters.addsTo(BoundClass.of(parameter)))
                && binding(parameter) != null;
    }

    /** Spring's resolver for the parameter, if that binds the request to an object. */
    private @Nullable HandlerMethodArgumentResolver binding(MethodParameter parameter) {
        return springs.stream()
                .filter(resolver -> resolver.supportsParameter(parameter))
                .findFirst()
                .filter(usual -> usual instanceof ModelAttributeMethodProcessor
                        || usual instanceof AbstractMessageConverterMethodArgumentResolver)
                .orElse(null);
    }

    private Plan plan(MethodParameter parameter) {
        HandlerMethodArgumentResolver usual = requireNonNull(binding(parameter));
        if (!FormParameters.isFiltered(parameter)) {
            return new Plan(usual, null);
        }
        if (usual instanceof ModelAttributeMethodProcessor
                && usual.getClass() != ServletModelAttributeMethodProcessor.class) {
            StarterLog.warn(
                    usual.getClass().getName() + " is passed over for the form in " + parameter.getExecutable()
                            + ", because it could bind closed attributes. Move what it does into an @InitBinder or @ModelAttribute method.");
        }
        Scenarios scenarios = parameters.models().scenarios();
        return filteredPlans.computeIfAbsent(new Use(usual, parameters.scenarioOf(parameter)), use -> {
            SafeAssignment assignment = new SafeAssignment(scenarios, use.scenario);
            return new Plan(
                    usual instanceof ModelAttributeMethodProcessor
                            ? usual
                            : GuardedConverters.copyOf(usual, assignment),
                    assignment);
        });
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        Plan plan = plans.get(parameter);
        if (plan == null) {
            plan = plan(parameter);
            plans.put(parameter, plan);
        }
        if (plan.assignment == null) {
            return plan.resolver.resolveArgument(
                    parameter,
                    container,
                    request,
                    new PlainBinding(parameters.models(), parameter, requireNonNull(binders)));
        }
        FormBinding binding = new FormBinding(parameters.models(), plan.assignment, parameter, requireNonNull(binders));
        HandlerMethodArgumentResolver resolver = plan.resolver instanceof ModelAttributeMethodProcessor
                ? new FormAttributeProcessor(binding)
                : plan.resolver;
        try (BodyReading ignored = BodyReading.start(binding.reportsBadValues() ? binding.unconverted : null)) {
            return resolver.resolveArgument(parameter, container, request, binding);
        } catch (MethodArgumentNotValidException invalid) {
            FormProblemDetails.addErrors(
                    invalid, requireNonNull(request.getNativeRequest(HttpServletRequest.class)), parameters.messages());
            throw invalid;
        }
    }
}
