package dev.i18nboot.internal.support;

/** The library's log: the JDK's, which Boot forwards to the application's. */
public final class Log {

    private static final System.Logger LOGGER = System.getLogger("dev.i18nboot");

    private Log() {}

    public static void warn(String message) {
        LOGGER.log(System.Logger.Level.WARNING, Excerpt.oneLine(message));
    }

    public static void info(String message) {
        LOGGER.log(System.Logger.Level.INFO, Excerpt.oneLine(message));
    }
}
