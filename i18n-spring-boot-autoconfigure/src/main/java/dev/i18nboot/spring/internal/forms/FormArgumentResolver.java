package dev.i18nboot.spring.internal.forms;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.model.internal.DefaultModels;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.HandlerMethodArgumentResolverComposite;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Stands before Spring's resolvers, for forms only. It hands each to the one that would have had it, with our binders. */
public final class FormArgumentResolver implements HandlerMethodArgumentResolver {

    private final HandlerMethodArgumentResolverComposite springs = new HandlerMethodArgumentResolverComposite();
    private final Supplier<DefaultModels> models;

    private FormArgumentResolver(List<HandlerMethodArgumentResolver> springs, Supplier<DefaultModels> models) {
        this.springs.addResolvers(springs);
        this.models = models;
    }

    public static BeanPostProcessor installer(Supplier<DefaultModels> models) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof RequestMappingHandlerAdapter adapter) {
                    List<HandlerMethodArgumentResolver> resolvers = requireNonNull(adapter.getArgumentResolvers());
                    adapter.setArgumentResolvers(
                            Stream.concat(Stream.of(new FormArgumentResolver(resolvers, models)), resolvers.stream())
                                    .toList());
                }
                return bean;
            }
        };
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        HandlerMethodArgumentResolver usual = usual(parameter);
        return (usual instanceof ModelAttributeMethodProcessor
                        || usual instanceof AbstractMessageConverterMethodArgumentResolver)
                && FormParameters.formClass(parameter) != null;
    }

    private @Nullable HandlerMethodArgumentResolver usual(MethodParameter parameter) {
        return springs.getResolvers().stream()
                .filter(resolver -> resolver.supportsParameter(parameter))
                .findFirst()
                .orElse(null);
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer container,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        FormBinding binding = new FormBinding(
                models.get(), FormParameters.assignment(parameter, models.get()), requireNonNull(binders));
        request.setAttribute(FormBinding.BOUND, binding, RequestAttributes.SCOPE_REQUEST);
        HandlerMethodArgumentResolver resolver = usual(parameter) instanceof ModelAttributeMethodProcessor
                ? new FormAttributeProcessor(binding)
                : springs;
        return resolver.resolveArgument(parameter, container, request, binding);
    }
}
