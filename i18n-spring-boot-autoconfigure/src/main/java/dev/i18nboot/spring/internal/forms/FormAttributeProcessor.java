package dev.i18nboot.spring.internal.forms;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.model.internal.Attribute;
import jakarta.servlet.ServletRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.MethodParameter;
import org.springframework.validation.DataBinder;
import org.springframework.web.bind.ServletRequestDataBinder;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.servlet.mvc.method.annotation.ServletModelAttributeMethodProcessor;

/** Resolves one {@code @ModelAttribute}. Spring's allowed fields do not cover constructors, so this does. */
final class FormAttributeProcessor extends ServletModelAttributeMethodProcessor {

    private final FormBinding binding;

    FormAttributeProcessor(FormBinding binding) {
        super(true);
        this.binding = binding;
    }

    /** Spring would make the object from a parameter with its name, by any constructor that takes a string. */
    @Override
    protected @Nullable String getRequestValueForAttribute(String name, NativeWebRequest request) {
        return getUriTemplateVariables(request).get(name);
    }

    @Override
    protected void constructAttribute(WebDataBinder binder, NativeWebRequest request) {
        DataBinder.NameResolver renaming = binder.getNameResolver();
        Map<String, String> sentNames = new HashMap<>();
        binder.setNameResolver(parameter -> {
            String renamed = renaming == null ? null : renaming.resolveName(parameter);
            if (renamed != null) {
                sentNames.put(requireNonNull(parameter.getParameterName()), renamed);
            }
            return null;
        });
        binder.construct(new DataBinder.ValueResolver() {
            @Override
            public @Nullable Object resolveValue(String path, Class<?> type) {
                Object value = binding.assignment.allows(path)
                        ? sent(request, sentNames.getOrDefault(path, path), type)
                        : null;
                return value != null && isConvertible(binder, path, value) ? value : zeroOf(type);
            }

            @Override
            public Set<String> getNames() {
                return new RequestValues()
                        .of(request).getNames().stream()
                                .filter(binding.assignment::allows)
                                .collect(Collectors.toSet());
            }
        });
    }

    /** Tried beforehand: after a failure in a constructor, Spring would validate none of the other attributes. */
    private boolean isConvertible(WebDataBinder binder, String path, Object value) {
        Attribute attribute =
                path.endsWith("]") ? null : binding.assignment.root().shape().attributeAt(path);
        try {
            if (attribute != null) {
                binder.convertIfNecessary(value, attribute.type().getType(), attribute.type());
            }
            return true;
        } catch (TypeMismatchException e) {
            binding.unconverted.put(path, value);
            return false;
        }
    }

    private static @Nullable Object zeroOf(Class<?> type) {
        return type.isPrimitive() ? java.lang.reflect.Array.get(java.lang.reflect.Array.newInstance(type, 1), 0) : null;
    }

    @Override
    protected void bindRequestParameters(WebDataBinder binder, NativeWebRequest request) {
        super.bindRequestParameters(binder, request);
        // A binder that works on fields would pass over these setters.
        for (Attribute attribute : binding.setByHand) {
            Object value = sent(request, attribute.name(), attribute.type().getType());
            if (value != null && isConvertible(binder, attribute.name(), value)) {
                attribute.set(
                        requireNonNull(binder.getTarget()),
                        binder.convertIfNecessary(value, attribute.type().getType(), attribute.type()));
            }
        }
    }

    @Override
    protected void validateIfApplicable(WebDataBinder binder, MethodParameter parameter) {
        binding.unconverted.keySet().removeIf(binder.getBindingResult()::hasFieldErrors);
        binding.reportUnconverted(binder);
        super.validateIfApplicable(binder, parameter);
    }

    /** Opens Spring's view of a request's parameters and files. Its subclass for path variables moved between Spring 6 and 7. */
    private static final class RequestValues extends ServletRequestDataBinder {

        RequestValues() {
            super(null);
        }

        DataBinder.ValueResolver of(NativeWebRequest request) {
            return createValueResolver(requireNonNull(request.getNativeRequest(ServletRequest.class)));
        }
    }

    private @Nullable Object sent(NativeWebRequest request, String name, Class<?> type) {
        Object value = new RequestValues().of(request).resolveValue(name, type);
        return value != null ? value : getUriTemplateVariables(request).get(name);
    }
}
