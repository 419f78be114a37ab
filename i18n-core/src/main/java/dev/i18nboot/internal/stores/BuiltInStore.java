package dev.i18nboot.internal.stores;

/** Shows through a JDK proxy that a built-in store lies behind it. The proxy's advice may rework what {@code getMessage} gives. */
public interface BuiltInStore {

    /** Makes {@code getMessage} see what a reload has found. */
    void refresh();
}
