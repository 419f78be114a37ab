package dev.i18nboot.internal.values;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lends out formats, which give wrong text when threads share them. It takes no lock, and holds nothing for each
 * thread, so virtual threads cost no more than others.
 */
final class FormatPool<F> {

    private static final int SLOTS = Math.min(32, 2 * Runtime.getRuntime().availableProcessors());

    private final AtomicReferenceArray<@Nullable F> idle = new AtomicReferenceArray<>(SLOTS);
    private final Supplier<F> factory;

    FormatPool(Supplier<F> factory) {
        this.factory = factory;
    }

    <R> R use(Function<F, R> work) {
        F format = take();
        R result = work.apply(format);
        for (int i = 0; i < SLOTS; i++) {
            if (idle.get(i) == null && idle.compareAndSet(i, null, format)) {
                break;
            }
        }
        return result;
    }

    private F take() {
        for (int i = 0; i < SLOTS; i++) {
            F format = idle.get(i);
            if (format != null && idle.compareAndSet(i, format, null)) {
                return format;
            }
        }
        return factory.get();
    }
}
