package dev.i18nboot.spring.internal.messagesource;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.internal.engine.Lookup;
import dev.i18nboot.internal.engine.Resolved;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.model.internal.InsertedTexts;
import dev.i18nboot.spring.internal.config.I18nProperties;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;

/**
 * The {@code messageSource} bean. It tries the catalog's translation, the application's bundles, then the catalog's
 * source text. What the catalogs do not know is left wholly to the bundles, so their results do not change.
 */
public final class CatalogMessageSource implements HierarchicalMessageSource, SmartInitializingSingleton {

    private static final String NO_TEXT = "i18n-no-text-6f1c0b52";

    private final ApplicationContext context;
    private final MessageSource original;
    private boolean hasNoBundles;

    /** Threads may race to set it: it is immutable. */
    private @Nullable Catalogs catalogs;

    public CatalogMessageSource(ConfigurableApplicationContext context) {
        this.context = context;
        this.original = OriginalMessages.of(context);
        this.hasNoBundles = original instanceof NoBundles;
    }

    @Override
    public void afterSingletonsInstantiated() {
        catalogs();
    }

    @Override
    public String getMessage(String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        InsertedTexts validation = args == null ? InsertedTexts.current() : null;
        if (validation != null) {
            String mark = markFor(validation, code, locale);
            return mark != null ? mark : original.getMessage(code, null, locale);
        }
        String text = quickly(code, args, null, locale);
        return text != null ? text : stepByStep(code, args, locale);
    }

    /** The fast path: a stored translation, or the default for a code that nothing knows. Null if it takes more. */
    private @Nullable String quickly(
            @Nullable String code,
            @Nullable Object @Nullable [] args,
            @Nullable String defaultMessage,
            @Nullable Locale locale) {
        Catalogs loaded = catalogs;
        if (loaded == null || code == null) {
            return null;
        }
        Lookup lookup = loaded.lookup(null, locale);
        Resolved resolved = lookup.resolve(code);
        MessageIds.Qualified qualified = resolved == null ? null : resolved.qualified();
        if (qualified != null) {
            lookup = loaded.lookup(qualified.category(), locale);
            resolved = lookup.resolve(qualified.id());
        }
        if (resolved == null || resolved.isUnknown()) {
            return resolved != null && qualified == null && (args == null || args.length == 0) && hasNoBundles
                    ? defaultMessage
                    : null;
        }
        String constant = resolved.constant();
        return constant != null
                ? constant
                : lookup.format(resolved, ResolvingArguments.asParameters(args, this, locale));
    }

    private String stepByStep(String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        Message message = message(code, args, locale);
        String text = message == null ? null : find(message, code, args, locale);
        if (text != null) {
            return text;
        }
        return message != null && standsForItself(message)
                ? message.formatId()
                : original.getMessage(code, forBundles(args, locale), locale);
    }

    /** Like {@link #getMessage(String, Object[], Locale)}, but a code without any text always stands for itself. */
    String getMessageOrId(String code, @Nullable Object @Nullable [] args, Locale locale) {
        return getMessageOrId(code, args, args, locale);
    }

    /** The bundles get no arguments. */
    String getMessageOrId(String code, Map<String, ?> parameters, Locale locale) {
        return getMessageOrId(code, new Object[] {parameters}, null, locale);
    }

    private String getMessageOrId(
            String code, @Nullable Object @Nullable [] forCatalogs, @Nullable Object @Nullable [] args, Locale locale) {
        String quick = quickly(code, forCatalogs, null, locale);
        if (quick != null) {
            return quick;
        }
        Message message = message(code, forCatalogs, locale);
        if (message == null) {
            return requireNonNullElse(original.getMessage(code, args, code, locale), code);
        }
        String text = find(message, code, args, locale);
        return text != null ? text : message.formatId();
    }

    @Override
    public @Nullable String getMessage(
            String code, @Nullable Object @Nullable [] args, @Nullable String defaultMessage, @Nullable Locale locale) {
        InsertedTexts validation = args == null ? InsertedTexts.current() : null;
        if (validation != null) {
            String mark = markFor(validation, code, locale);
            return mark != null ? mark : original.getMessage(code, null, defaultMessage, locale);
        }
        String text = quickly(code, args, defaultMessage, locale);
        return text != null ? text : stepByStep(code, args, defaultMessage, locale);
    }

    private @Nullable String stepByStep(
            String code, @Nullable Object @Nullable [] args, @Nullable String defaultMessage, @Nullable Locale locale) {
        Message message = message(code, args, locale);
        if (message != null && namesACategory(message)) {
            return stepByStep(code, args, locale);
        }
        String text = message == null ? null : findQuietly(message, code, args, locale);
        return text != null ? text : original.getMessage(code, forBundles(args, locale), defaultMessage, locale);
    }

    /** What a validation message's interpolator gets for a catalog's text. Null if the bundles are to answer. */
    private @Nullable String markFor(InsertedTexts validation, String code, @Nullable Locale locale) {
        return validation.markFor(code, parameters -> {
            Message message = message(code, new Object[] {parameters}, locale);
            if (message == null) {
                return null;
            }
            String text = message.translation();
            return text != null || bundleText(code, null, locale) != null ? text : message.sourceText();
        });
    }

    @Override
    public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
        String[] codes = ErrorCodes.forCatalogs(resolvable, code -> message(code, null, locale));
        @Nullable Object[] args = resolvable.getArguments();
        Message message = null;
        for (int i = 0; i < codes.length; i++) {
            message = message(codes[i], args, locale);
            String text = message == null ? null : findQuietly(message, codes[i], args, locale);
            if (text != null) {
                return requireNonNullElse(firstBundleText(Arrays.copyOf(codes, i), args, locale), text);
            }
        }
        // The last code is the one that the caller wrote; Spring derives the others from it.
        if (message != null
                && (namesACategory(message) || (resolvable.getDefaultMessage() == null && standsForItself(message)))) {
            String text = firstBundleText(codes, args, locale);
            if (text == null && message.qualified()) {
                text = message.reportMissing();
            }
            return text != null ? text : message.formatId();
        }
        if (ErrorCodes.isFinished(resolvable)) {
            String text = firstBundleText(requireNonNullElse(resolvable.getCodes(), codes), args, locale);
            return text != null ? text : requireNonNull(resolvable.getDefaultMessage());
        }
        return original.getMessage(ResolvingArguments.with(resolvable, forBundles(args, locale)), locale);
    }

    private @Nullable String find(
            Message message, String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        String text = message.translation();
        if (text == null) {
            text = bundleText(code, args, locale);
        }
        if (text == null) {
            text = message.reportMissing();
        }
        return text != null ? text : message.sourceText();
    }

    /** Raises no event, and asks the bundles only about a code that the catalogs have a text for. */
    private @Nullable String findQuietly(
            Message message, String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        String text = message.translation();
        if (text != null) {
            return text;
        }
        String source = message.sourceText();
        return source == null ? null : requireNonNullElse(bundleText(code, args, locale), source);
    }

    private boolean namesACategory(Message message) {
        return message.namesACategory(requireNonNull(catalogs).defaultCategory);
    }

    private boolean standsForItself(Message message) {
        return message.qualified() || requireNonNull(catalogs).useIdAsDefault || message.isListed();
    }

    private @Nullable String firstBundleText(
            String[] codes, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        return Stream.of(codes)
                .map(code -> bundleText(code, args, locale))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private @Nullable String bundleText(String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        @Nullable Object[] given = forBundles(args, locale);
        String text = original.getMessage(code, given, null, locale);
        // Under use-code-as-default-message, a null default gives the code.
        return text != null && text.equals(code) && NO_TEXT.equals(original.getMessage(code, given, NO_TEXT, locale))
                ? null
                : text;
    }

    /** The bundles resolve the messages among their arguments themselves, except those that the catalogs know. */
    private @Nullable Object @Nullable [] forBundles(@Nullable Object @Nullable [] args, @Nullable Locale locale) {
        return args == null || !ResolvingArguments.holdMessages(args)
                ? args
                : ResolvingArguments.replace(
                        args, argument -> isInCatalogs(argument, locale) ? getMessage(argument, locale) : argument);
    }

    private boolean isInCatalogs(MessageSourceResolvable resolvable, @Nullable Locale locale) {
        return Stream.of(requireNonNullElse(resolvable.getCodes(), new String[0]))
                .map(code -> message(code, null, locale))
                .anyMatch(message -> message != null && (namesACategory(message) || message.isListed()));
    }

    private @Nullable Message message(
            @Nullable String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        Catalogs loaded = catalogs();
        if (loaded == null || code == null) {
            return null;
        }
        Map<String, ?> parameters = ResolvingArguments.asParameters(args, this, locale);
        MessageIds.Qualified qualified = MessageIds.qualified(code);
        return qualified == null
                ? new Message(loaded.lookup(null, locale), loaded.defaultCategory, code, false, parameters)
                : new Message(
                        loaded.lookup(qualified.category(), locale),
                        qualified.category(),
                        qualified.id(),
                        true,
                        parameters);
    }

    /**
     * This bean is made before the web server and the database are ready, so it gets the translator late. Null while
     * the translator is being made: a bean that it needs may ask for a message.
     */
    private @Nullable Catalogs catalogs() {
        Catalogs loaded = catalogs;
        if (loaded == null) {
            try {
                loaded =
                        new Catalogs(context.getBean(TranslatorInterface.class), context.getBean(I18nProperties.class));
                catalogs = loaded;
            } catch (BeanCreationException e) {
                if (!e.contains(BeanCurrentlyInCreationException.class)) {
                    throw e;
                }
            }
        }
        return loaded;
    }

    MessageSource original() {
        return original;
    }

    @Override
    public void setParentMessageSource(@Nullable MessageSource parent) {
        if (original instanceof HierarchicalMessageSource child) {
            hasNoBundles = false;
            child.setParentMessageSource(parent);
        }
    }

    @Override
    public @Nullable MessageSource getParentMessageSource() {
        return original instanceof HierarchicalMessageSource child ? child.getParentMessageSource() : null;
    }
}
