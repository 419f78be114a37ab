package dev.i18nboot.internal.support;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;

/** For work that ends in a call to an application's listeners. */
public final class Listeners {

    private Listeners() {}

    /** One that throws does not keep the news from the rest. Its exception is thrown at the end. */
    public static <T> void tellAll(Iterable<T> hearers, Consumer<T> news) {
        RuntimeException first = null;
        for (T hearer : hearers) {
            try {
                news.accept(hearer);
            } catch (RuntimeException e) {
                first = requireNonNullElse(first, e);
            }
        }
        if (first != null) {
            throw first;
        }
    }
}
