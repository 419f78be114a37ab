package dev.i18nboot.catalog;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The notes and source texts of one catalog, read when someone asks and dropped when memory is short. */
final class LateDetails {
    private final Supplier<List<Message>> reader;
    private volatile SoftReference<@Nullable Map<String, Message.Details>> read = new SoftReference<>(null);

    LateDetails(Supplier<List<Message>> reader) {
        this.reader = reader;
    }

    Message.Details of(String key) {
        Map<String, Message.Details> byKey = read.get();
        if (byKey == null) {
            byKey = new HashMap<>();
            for (Message message : reader.get()) {
                if (!message.notes().isEmpty() || message.source() != null) {
                    byKey.put(message.key(), new Message.Details(message.notes(), message.source()));
                }
            }
            read = new SoftReference<>(byKey);
        }
        return byKey.getOrDefault(key, Message.Details.NONE);
    }
}
