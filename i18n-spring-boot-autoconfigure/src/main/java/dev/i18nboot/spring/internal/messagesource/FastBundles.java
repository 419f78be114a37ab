package dev.i18nboot.spring.internal.messagesource;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.internal.bundles.Bundles;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.context.support.ResourceBundleMessageSource;
import org.springframework.util.ReflectionUtils;

/**
 * Spring's bundle source, with a memory of what it finds. Spring still finds each text and decides what a missing one gives.
 * Public and not final, so that it can be proxied like the class that it stands in for.
 */
public class FastBundles extends ResourceBundleMessageSource {
    private static final int MAX_LOCALES = 256;

    /** Codes without a text are whatever callers make up. */
    private static final int MAX_UNKNOWN = 2000;

    private static final int MAX_CODE_LENGTH = 256;
    private static final Object[] NONE = {};

    /** What the rest of the starter adds to the bundles once it is in use. */
    interface Observer {
        /** The locale whose texts another gets. */
        Locale textsFor(Locale locale);

        String disguise(String text, Locale locale);

        boolean isMiss(String code, Locale locale);

        void missed(String code, Locale locale);
    }

    private static final class Found {
        /** As Spring found it; null if it found none. */
        final @Nullable String stored;

        final @Nullable String text;
        final boolean isMiss;

        /** Threads may race to set it. */
        @Nullable
        Function<@Nullable Object[], String> formatter;

        Found(@Nullable String stored, @Nullable String text, boolean isMiss) {
            this.stored = stored;
            this.text = text;
            this.isMiss = isMiss;
        }
    }

    private static final class Texts {
        final Locale locale;

        /** Spring may fall back to it. */
        final Locale ofTheJvm = Locale.getDefault();

        final Map<String, Found> byCode = new ConcurrentHashMap<>();
        final AtomicInteger unknown = new AtomicInteger();

        Texts(Locale locale) {
            this.locale = locale;
        }
    }

    /** Replaced as a whole when a setting changes. */
    private static final class Memory {
        final Map<Locale, Texts> byLocale = new ConcurrentHashMap<>();

        /** In front of that. Threads may race to fill a cell. */
        final @Nullable Texts[] latest = new Texts[64];
    }

    private volatile Memory memory = new Memory();
    private volatile @Nullable Observer observer;

    /** With all that Boot has set on its own instance. */
    static FastBundles like(ResourceBundleMessageSource configured) {
        FastBundles copy = new FastBundles();
        copy.setBasenames(configured.getBasenameSet().toArray(String[]::new));
        // A control belongs to the instance that made it.
        ReflectionUtils.doWithFields(
                ResourceBundleMessageSource.class,
                field -> {
                    ReflectionUtils.makeAccessible(field);
                    field.set(copy, field.get(configured));
                },
                field -> ReflectionUtils.COPYABLE_FIELDS.matches(field)
                        && !ResourceBundle.Control.class.isAssignableFrom(field.getType()));
        return copy;
    }

    void observe(Observer observer) {
        this.observer = observer;
        forget();
    }

    @Override
    protected @Nullable String getMessageInternal(
            @Nullable String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        if (code == null) {
            return null;
        }
        Locale asked = locale != null ? locale : Locale.getDefault();
        Found found = find(code, asked);
        if (found.text == null) {
            return getCommonMessages() == null
                            && getParentMessageSource() == null
                            && (args == null || !ResolvingArguments.holdMessages(args))
                    ? null
                    : super.getMessageInternal(code, args, locale);
        }
        if (found.isMiss) {
            requireNonNull(observer).missed(code, asked);
        }
        return (args == null || args.length == 0) && !isAlwaysUseMessageFormat()
                ? found.text
                : format(found, args == null ? NONE : args, asked);
    }

    /** The unformatted text in the files, which counts as no look-up. */
    @Nullable
    String storedText(String code, Locale locale) {
        return find(code, locale).text;
    }

    private String format(Found found, @Nullable Object[] args, Locale locale) {
        @Nullable Object[] resolved = ResolvingArguments.holdMessages(args) ? resolveArguments(args, locale) : args;
        Function<@Nullable Object[], String> formatter = found.formatter;
        if (formatter == null) {
            formatter = Bundles.formatter(requireNonNull(found.text), locale);
            found.formatter = formatter;
        }
        return formatter.apply(resolved);
    }

    @SuppressWarnings("ReferenceEquality") // a shortcut before equals
    private Found find(String code, Locale locale) {
        Memory now = memory;
        Texts texts = now.latest[locale.hashCode() & (now.latest.length - 1)];
        if (texts == null
                || (texts.locale != locale && !texts.locale.equals(locale))
                || texts.ofTheJvm != Locale.getDefault()) {
            texts = textsIn(now, locale);
        }
        Found found = texts.byCode.get(code);
        return found != null && getCacheMillis() < 0 ? found : ask(texts, code, found);
    }

    @SuppressWarnings("ReferenceEquality") // as in find
    private static Texts textsIn(Memory memory, Locale locale) {
        if (memory.byLocale.size() > MAX_LOCALES) {
            memory.byLocale.clear();
        }
        Texts texts = memory.byLocale.get(locale);
        if (texts == null || texts.ofTheJvm != Locale.getDefault()) {
            texts = new Texts(locale);
            memory.byLocale.put(locale, texts);
        }
        memory.latest[locale.hashCode() & (memory.latest.length - 1)] = texts;
        return texts;
    }

    private Found ask(Texts texts, String code, @Nullable Found before) {
        Observer watching = observer;
        String stored =
                resolveCodeWithoutArguments(code, watching == null ? texts.locale : watching.textsFor(texts.locale));
        if (before != null && Objects.equals(before.stored, stored)) {
            return before;
        }
        Found found = stored == null || watching == null
                ? new Found(stored, stored, false)
                : new Found(stored, watching.disguise(stored, texts.locale), watching.isMiss(code, texts.locale));
        if (stored == null && texts.unknown.incrementAndGet() > MAX_UNKNOWN) {
            texts.unknown.set(0);
            texts.byCode.values().removeIf(each -> each.stored == null);
        }
        if (stored != null || code.length() <= MAX_CODE_LENGTH) {
            texts.byCode.put(code, found);
        }
        return found;
    }

    boolean reloads() {
        return getCacheMillis() >= 0;
    }

    @Nullable
    String encoding() {
        return getDefaultEncoding();
    }

    private void forget() {
        memory = new Memory();
    }

    @Override
    public void addBasenames(String... basenames) {
        super.addBasenames(basenames);
        forget();
    }

    /** Callers may change the set. */
    @Override
    public Set<String> getBasenameSet() {
        return new WatchedSet<>(super.getBasenameSet(), this::forget);
    }

    @Override
    public void setDefaultLocale(@Nullable Locale locale) {
        super.setDefaultLocale(locale);
        forget();
    }

    @Override
    public void setFallbackToSystemLocale(boolean fallback) {
        super.setFallbackToSystemLocale(fallback);
        forget();
    }

    @Override
    public void setBundleClassLoader(ClassLoader loader) {
        super.setBundleClassLoader(loader);
        forget();
    }
}
