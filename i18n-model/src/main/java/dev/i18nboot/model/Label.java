package dev.i18nboot.model;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives an attribute its label. Without one, {@code orderNumber} has the id {@code Order Number}. */
@Documented
@Target({ElementType.FIELD, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
public @interface Label {

    /** A message id in the default category, or {@code category::id}. */
    String value();
}
