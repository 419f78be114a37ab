package dev.i18nboot.spring.internal.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/**
 * Keeps a request body to a form's safe attributes. With Jackson, each safe property is read by itself, so that a bad
 * value is an error on its attribute and the rest is never read. Any other body is read whole, and only its safe
 * values are copied to the object that the controller gets.
 */
public abstract class FormBodyAdvice extends RequestBodyAdviceAdapter {

    @Override
    public final boolean supports(
            MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return FormParameters.formClass(parameter) != null;
    }

    private static FormBinding binding() {
        return (FormBinding) requireNonNull(RequestContextHolder.currentRequestAttributes()
                .getAttribute(FormBinding.BOUND, RequestAttributes.SCOPE_REQUEST));
    }

    private record Body(
            HttpHeaders headers,
            InputStream bytes,
            @Nullable Object form) implements HttpInputMessage {

        @Override
        public InputStream getBody() {
            return bytes;
        }

        @Override
        public HttpHeaders getHeaders() {
            return headers;
        }
    }

    /** Last, so that it reads what the application's own advice has decoded. */
    @ControllerAdvice
    @Order(Ordered.LOWEST_PRECEDENCE)
    public static final class Before extends FormBodyAdvice {

        private final ObjectProvider<RequestMappingHandlerAdapter> adapters;

        public Before(ObjectProvider<RequestMappingHandlerAdapter> adapters) {
            this.adapters = adapters;
        }

        @Override
        public HttpInputMessage beforeBodyRead(
                HttpInputMessage input,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter)
                throws IOException {
            FormBinding binding = binding();
            Object mapper = ResolvableType.forType(type).toClass()
                            == binding.assignment.root().type()
                    ? jsonMapper(converter)
                    : null;
            if (mapper == null) {
                return input;
            }
            byte[] bytes = input.getBody().readAllBytes();
            MediaType media = input.getHeaders().getContentType();
            String json = new String(bytes, media == null || media.getCharset() == null ? UTF_8 : media.getCharset());
            JsonForm form = new JsonForm(binding.assignment);
            if (ClassUtils.hasMethod(converter, "getObjectMapper")) {
                Jackson2Forms.read(mapper, json, form);
            } else {
                Jackson3Forms.read(mapper, json, form);
            }
            if (!form.understood) {
                return new Body(input.getHeaders(), new ByteArrayInputStream(bytes), null);
            }
            binding.unconverted.putAll(form.unconverted);
            try {
                return new Body(
                        input.getHeaders(),
                        new ByteArrayInputStream("null".getBytes(UTF_8)),
                        binding.assignment.create(form.values));
            } catch (BeanInstantiationException | IllegalArgumentException e) {
                throw new HttpMessageNotReadableException("The form cannot be made from this body", e, input);
            }
        }

        /** By name, since Spring 6 has no class for Jackson 3. */
        private @Nullable Object jsonMapper(Class<?> converterType) {
            Method getter = Stream.of("getMapper", "getObjectMapper")
                    .map(name -> ClassUtils.getMethodIfAvailable(converterType, name))
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse(null);
            return getter == null
                    ? null
                    : adapters.stream()
                            .flatMap(adapter -> adapter.getMessageConverters().stream())
                            .filter(converter -> converter.getClass() == converterType
                                    && converter.getSupportedMediaTypes().contains(MediaType.APPLICATION_JSON))
                            .findFirst()
                            .map(converter -> ReflectionUtils.invokeMethod(getter, converter))
                            .orElse(null);
        }
    }

    /** First, so that the application's own advice sees only the filtered object. */
    @ControllerAdvice
    @Order(Ordered.HIGHEST_PRECEDENCE)
    public static final class After extends FormBodyAdvice {

        @Override
        @SuppressWarnings("NullAway") // a JSON null stays null, as it does without advice
        public Object afterBodyRead(
                Object body,
                HttpInputMessage input,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            try {
                return input instanceof Body read && read.form != null
                        ? read.form
                        : binding().assignment.clean(body);
            } catch (BeanInstantiationException | IllegalArgumentException e) {
                throw new HttpMessageNotReadableException("The form cannot be made from this body", e, input);
            }
        }
    }
}
