package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.model.internal.FormAnnotations;
import dev.i18nboot.model.internal.FormClass;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.InstantiationAwareBeanPostProcessor;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.DataBinder;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/**
 * Lets {@code th:field} read a form that has fields and no getters, also before it has ever been bound. It is no bean of
 * an interceptor's type, which would stand beside the application's own.
 */
public final class FieldFormViews implements InstantiationAwareBeanPostProcessor {

    /** A mapping has read its interceptors by the time that it is initialized. */
    @Override
    public boolean postProcessAfterInstantiation(Object bean, String name) {
        if (bean
                instanceof org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping mapping) {
            mapping.setInterceptors(new Interceptor()); // which adds to them
        }
        return true;
    }

    private static final class Interceptor implements HandlerInterceptor {
        @Override
        public void postHandle(
                HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
            if (view != null) {
                view.getModel()
                        .replaceAll((name, value) ->
                                value instanceof BeanPropertyBindingResult result && needsFields(result.getTarget())
                                        ? FieldBindingResult.like(result, DataBinder.DEFAULT_AUTO_GROW_COLLECTION_LIMIT)
                                        : value);
            }
        }
    }

    private static boolean needsFields(@Nullable Object form) {
        return form != null
                && FormAnnotations.of(form.getClass()).declaresScenarios()
                && FormClass.of(form.getClass()).hasNoGetters();
    }
}
