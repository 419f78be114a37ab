package dev.i18nboot.spring.internal.config;

import org.springframework.beans.factory.ObjectProvider;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.context.i18n.SimpleTimeZoneAwareLocaleContext;
import org.springframework.context.i18n.TimeZoneAwareLocaleContext;
import org.springframework.core.task.TaskDecorator;

/** Runs a task in the locale and zone of the thread that hands it over. */
public record LocalePropagation(ObjectProvider<SiteLanguages> languages) implements TaskDecorator {

    @Override
    public Runnable decorate(Runnable task) {
        LocaleContext caller = LocaleContextHolder.getLocaleContext();
        if (caller == null || !languages.getObject().isInUse()) {
            return task;
        }
        // A copy: Spring's own context reads the request, which is gone by the time the task runs.
        LocaleContext copy = new SimpleTimeZoneAwareLocaleContext(
                caller.getLocale(), caller instanceof TimeZoneAwareLocaleContext zoned ? zoned.getTimeZone() : null);
        return () -> {
            LocaleContext outer = LocaleContextHolder.getLocaleContext();
            LocaleContextHolder.setLocaleContext(copy);
            try {
                task.run();
            } finally {
                LocaleContextHolder.setLocaleContext(outer);
            }
        };
    }
}
