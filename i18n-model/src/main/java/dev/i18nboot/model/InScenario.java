package dev.i18nboot.model;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Binds and validates a controller's {@code @ModelAttribute} or {@code @RequestBody} parameter in a scenario. */
@Documented
@Target(ElementType.PARAMETER)
@Retention(RetentionPolicy.RUNTIME)
public @interface InScenario {

    /** The scenario's name. */
    String value() default Scenario.DEFAULT;
}
