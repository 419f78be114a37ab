package dev.i18nboot.model;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the attributes that one use of a class works with. Only those are validated and mass-assigned. Subclasses
 * inherit scenarios, and replace one by declaring its name again.
 */
@Documented
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@Repeatable(Scenario.List.class)
public @interface Scenario {

    /** The scenario that is used when none is named. */
    String DEFAULT = "default";

    /** The scenario's name. */
    String name() default DEFAULT;

    /** The active attributes. One written as {@code !name} is validated but never mass-assigned. */
    String[] attributes();

    /** Holds several scenarios. */
    @Documented
    @Target(ElementType.TYPE)
    @Retention(RetentionPolicy.RUNTIME)
    @interface List {
        /** The scenarios. */
        Scenario[] value();
    }
}
