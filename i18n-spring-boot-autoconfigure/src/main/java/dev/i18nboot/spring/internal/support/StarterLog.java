package dev.i18nboot.spring.internal.support;

import dev.i18nboot.internal.support.Excerpt;
import org.apache.commons.logging.LogFactory;

/** The starter's log, under the same name as the core's. */
public final class StarterLog {
    private static final org.apache.commons.logging.Log LOG = LogFactory.getLog("dev.i18nboot");

    private StarterLog() {}

    public static void warn(String message) {
        LOG.warn(Excerpt.oneLine(message));
    }

    public static void info(String message) {
        LOG.info(Excerpt.oneLine(message));
    }
}
