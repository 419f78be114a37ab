package dev.i18nboot.spring.internal.forms;

import dev.i18nboot.model.internal.SafeAssignment;

/** Lets tests reach the Jackson 2 reader on a Boot version whose converters use Jackson 3. */
public final class JsonForms {

    private JsonForms() {}

    public static String readWithJackson2(Object mapper, SafeAssignment assignment, String json) {
        JsonForm form = new JsonForm(assignment);
        Jackson2Forms.read(mapper, json, form);
        return form.values + " " + form.unconverted;
    }
}
