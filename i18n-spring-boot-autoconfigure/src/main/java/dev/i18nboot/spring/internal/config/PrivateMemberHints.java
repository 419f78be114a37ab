package dev.i18nboot.spring.internal.config;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aot.hint.ExecutableMode;
import org.springframework.aot.hint.RuntimeHints;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tells a native image of the members of other libraries that the starter reaches by reflection, also while it is idle. */
final class PrivateMemberHints {

    private static final String SPRING = "org.springframework.";

    /** Their fields are read, set or copied. */
    private static final List<String> WITH_FIELDS = List.of(
            "boot.task.SimpleAsyncTaskExecutorBuilder",
            "boot.task.ThreadPoolTaskExecutorBuilder",
            "context.support.ResourceBundleMessageSource",
            "http.converter.json.JacksonJsonHttpMessageConverter",
            "http.converter.json.MappingJackson2HttpMessageConverter",
            "security.oauth2.client.web.OAuth2AuthorizationRequestRedirectFilter",
            "security.web.authentication.logout.LogoutFilter",
            "validation.AbstractBindingResult",
            "validation.DataBinder",
            "validation.beanvalidation.LocalValidatorFactoryBean",
            "web.reactive.result.method.annotation.ControllerMethodResolver",
            "web.reactive.result.method.annotation.RequestMappingHandlerAdapter",
            "web.servlet.mvc.method.annotation.HttpEntityMethodProcessor",
            "web.servlet.mvc.method.annotation.RequestPartMethodArgumentResolver",
            "web.servlet.mvc.method.annotation.RequestResponseBodyAdviceChain",
            "web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor");

    private static final Map<String, Set<String>> METHODS = Map.of(
            SPRING + "beans.PropertyEditorRegistrySupport",
            Set.of("copyCustomEditorsTo"),
            SPRING + "validation.DataBinder",
            Set.of("isAllowed"),
            SPRING + "web.bind.ServletRequestDataBinder",
            Set.of("createValueResolver"),
            "org.apache.catalina.webresources.StandardRoot",
            Set.of("getContext"),
            "org.apache.catalina.core.StandardContext",
            Set.of("findConstraints"),
            "org.apache.tomcat.util.descriptor.web.SecurityConstraint",
            Set.of("findCollections"),
            "org.apache.tomcat.util.descriptor.web.SecurityCollection",
            Set.of("findPatterns"));

    private static final List<String> PROXIED =
            List.of(SPRING + "validation.BindingResult", "org.thymeleaf.spring6.ISpringTemplateEngine");

    private PrivateMemberHints() {}

    static void register(RuntimeHints hints) {
        Stream.concat(
                        WITH_FIELDS.stream().map(name -> SPRING + name),
                        Stream.of("org.thymeleaf.spring6.view.ThymeleafViewResolver"))
                .flatMap(PrivateMemberHints::ifPresent)
                .forEach(type -> ReflectionUtils.doWithFields(type, hints.reflection()::registerField));
        METHODS.forEach((owner, names) -> ifPresent(owner)
                .forEach(type -> ReflectionUtils.doWithMethods(
                        type,
                        method -> hints.reflection().registerMethod(method, ExecutableMode.INVOKE),
                        method -> names.contains(method.getName()))));
        PROXIED.stream().flatMap(PrivateMemberHints::ifPresent).forEach(type -> {
            hints.proxies().registerJdkProxy(type);
            Stream.of(type.getMethods())
                    .forEach(method -> hints.reflection().registerMethod(method, ExecutableMode.INVOKE));
        });
    }

    /** A class whose own dependencies are missing counts as absent. */
    private static Stream<Class<?>> ifPresent(String name) {
        try {
            Class<?> type = ClassUtils.forName(name, null);
            ReflectionUtils.doWithFields(type, field -> {});
            return Stream.of(type);
        } catch (ClassNotFoundException | LinkageError | IllegalStateException absent) {
            return Stream.empty();
        }
    }
}
