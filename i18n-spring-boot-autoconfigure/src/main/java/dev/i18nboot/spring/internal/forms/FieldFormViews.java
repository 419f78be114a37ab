package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.model.internal.Shape;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.ModelAndView;

/** Lets {@code th:field} read a form that has fields and no getters, also before it has ever been bound. */
public final class FieldFormViews implements HandlerInterceptor {

    @Override
    public void postHandle(
            HttpServletRequest request, HttpServletResponse response, Object handler, @Nullable ModelAndView view) {
        if (view != null) {
            view.getModel()
                    .replaceAll(
                            (name, value) -> value instanceof BeanPropertyBindingResult result && !result.hasErrors()
                                    ? readable(result)
                                    : value);
        }
    }

    private static BindingResult readable(BeanPropertyBindingResult result) {
        Object form = result.getTarget();
        if (form == null
                || !Shape.declaresScenarios(form.getClass())
                || !Shape.of(form.getClass()).hasNoGetters()) {
            return result;
        }
        DirectFieldBindingResult fields = new DirectFieldBindingResult(form, result.getObjectName());
        Optional.ofNullable(result.getPropertyAccessor().getConversionService()).ifPresent(fields::initConversion);
        return fields;
    }
}
