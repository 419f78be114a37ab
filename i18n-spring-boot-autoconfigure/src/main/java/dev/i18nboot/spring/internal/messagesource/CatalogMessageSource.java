package dev.i18nboot.spring.internal.messagesource;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.Objects.requireNonNullElseGet;

import dev.i18nboot.MessageReaderInterface;
import dev.i18nboot.internal.engine.CodeLookups;
import dev.i18nboot.internal.names.MessageIds;
import dev.i18nboot.model.internal.InsertedTexts;
import dev.i18nboot.spring.internal.config.ActiveBeans;
import dev.i18nboot.spring.internal.config.I18nProperties;
import dev.i18nboot.spring.internal.config.SiteLanguages;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopInfrastructureBean;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.HierarchicalMessageSource;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.util.StringUtils;

/**
 * The {@code messageSource} bean. It puts the application's bundles into the chain of a look-up, and keeps Spring's contract for a code that has no text. What the catalogs do not know is left wholly to the bundles, so their results do not change.
 */
public sealed class CatalogMessageSource implements HierarchicalMessageSource, SmartInitializingSingleton {
    private static final String NO_TEXT = "i18n-no-text-6f1c0b52";
    private static final String ASK_BUNDLES = "i18n-ask-bundles-6f1c0b52";

    private final ApplicationContext context;
    private final MessageSource original;

    /** The same, if it is not the application's own. */
    private final @Nullable FastBundles fast;

    private boolean hasNoBundles;

    /** Threads may race to set it: it is immutable. */
    private @Nullable CodeLookups lookups;

    private volatile boolean useIdAsDefault;

    public CatalogMessageSource(ConfigurableApplicationContext context) {
        this.context = context;
        this.original = OriginalMessages.of(context);
        this.fast = original instanceof FastBundles bundles && !AopUtils.isAopProxy(original) ? bundles : null;
        this.hasNoBundles = original instanceof NoBundles;
    }

    /** The bundles behind the application's {@code messageSource}, as a reader; null if there are none. */
    public static @Nullable MessageReaderInterface bundlesIn(ApplicationContext context) {
        return readerIn(context, bridge -> (code, locale) -> {
            String stored = bridge.fast == null ? null : bridge.fast.storedText(code, locale);
            return stored != null ? stored : bridge.bundleText(code, null, locale);
        });
    }

    /** The same, with only the texts that can be a constraint's message. */
    public static @Nullable MessageReaderInterface templatesIn(ApplicationContext context) {
        return readerIn(context, bridge -> bridge::bundleTemplate);
    }

    private static @Nullable MessageReaderInterface readerIn(
            ApplicationContext context,
            Function<CatalogMessageSource, BiFunction<String, Locale, @Nullable String>> texts) {
        if (!(context.getBean(MessageSourceInstaller.NAME) instanceof CatalogMessageSource bridge)
                || bridge.hasNoBundles) {
            return null;
        }
        String usual = context.getBean(I18nProperties.class).getDefaultCategory();
        return (id, category, locale) ->
                texts.apply(bridge).apply(category.equals(usual) ? id : category + "::" + id, locale);
    }

    @Override
    public void afterSingletonsInstantiated() {
        lookups();
    }

    @Override
    public String getMessage(String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        InsertedTexts validation = args == null ? InsertedTexts.current() : null;
        if (validation != null) {
            String answer = forInterpolator(validation, code, locale, this::standsForItself);
            return answer != null ? answer : original.getMessage(code, null, locale);
        }
        String text = quickly(code, args, locale, ASK_BUNDLES, ASK_BUNDLES);
        if (leadsToBundles(text)) {
            text = fast == null ? null : original.getMessage(code, args, null, locale);
            text = text != null && text.equals(code) ? null : text; // it may be use-code-as-default-message
        }
        return text != null ? text : findOrThrow(code, args, locale);
    }

    @Override
    public @Nullable String getMessage(
            String code, @Nullable Object @Nullable [] args, @Nullable String defaultMessage, @Nullable Locale locale) {
        InsertedTexts validation = args == null ? InsertedTexts.current() : null;
        if (validation != null) {
            String answer = forInterpolator(validation, code, locale, CodeLookups.Lookup::namesACategory);
            return answer != null ? answer : original.getMessage(code, null, defaultMessage, locale);
        }
        boolean isFinal = hasNoBundles && defaultMessage != null && (args == null || args.length == 0);
        String text = quickly(code, args, locale, isFinal ? defaultMessage : ASK_BUNDLES, null);
        if (leadsToBundles(text)) {
            return original.getMessage(code, args, defaultMessage, locale);
        }
        return text != null ? text : findOrDefault(code, args, defaultMessage, locale);
    }

    @SuppressWarnings({"ReferenceEquality", "StringEquality"}) // a text may have the same letters
    private static boolean leadsToBundles(@Nullable String quickAnswer) {
        return quickAnswer == ASK_BUNDLES;
    }

    /** The fast path: a stored translation, or what is given for a code without one. Null if it takes more. */
    private @Nullable String quickly(
            @Nullable String code,
            @Nullable Object @Nullable [] args,
            @Nullable Locale locale,
            @Nullable String ifUnknown,
            @Nullable String ifUntranslated) {
        CodeLookups loaded = lookups;
        if (loaded == null || code == null) {
            return null;
        }
        if (args == null || args.length == 0) {
            return loaded.quickly(code, null, locale, ifUnknown, ifUntranslated);
        }
        return ResolvingArguments.holdMessages(args)
                ? null
                : loaded.quickly(code, args, locale, ifUnknown, ifUntranslated);
    }

    private String findOrThrow(String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        CodeLookups.Lookup lookup = lookup(code, args, locale);
        String text = lookup == null
                ? null
                : lookup.find(() -> bundleText(code, args, locale), true, standsForItself(lookup));
        return text != null ? text : original.getMessage(code, forBundles(args, locale), locale);
    }

    private @Nullable String findOrDefault(
            String code, @Nullable Object @Nullable [] args, @Nullable String defaultMessage, @Nullable Locale locale) {
        CodeLookups.Lookup lookup = lookup(code, args, locale);
        if (lookup != null && lookup.namesACategory()) {
            return findOrThrow(code, args, locale);
        }
        String text = probe(lookup, () -> bundleText(code, args, locale));
        return text != null ? text : original.getMessage(code, forBundles(args, locale), defaultMessage, locale);
    }

    /** Raises no event, and asks the bundles only about a code that the catalogs have a text for. */
    private static @Nullable String probe(CodeLookups.@Nullable Lookup lookup, Supplier<@Nullable String> bundles) {
        return lookup == null ? null : lookup.find(() -> lookup.hasSourceText() ? bundles.get() : null, false, false);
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
        String quick = quickly(code, forCatalogs, locale, null, null);
        if (quick != null) {
            return quick;
        }
        CodeLookups.Lookup lookup = lookup(code, forCatalogs, locale);
        return requireNonNullElse(
                lookup == null
                        ? original.getMessage(code, args, code, locale)
                        : lookup.find(() -> bundleText(code, args, locale), true, true),
                code);
    }

    /** What a validation message's interpolator gets: a mark for a catalog's text, or an id that stands for itself. Null if the bundles are to answer. */
    private @Nullable String forInterpolator(
            InsertedTexts validation,
            String code,
            @Nullable Locale locale,
            Predicate<CodeLookups.Lookup> standsForItself) {
        String mark = validation.markFor(code, parameters -> {
            String text = probe(
                    lookup(code, new Object[] {parameters}, locale),
                    () -> bundleTemplate(code, locale) == null ? null : NO_TEXT);
            return NO_TEXT.equals(text) ? null : text;
        });
        if (mark != null || validation.isLeftToProvider(code)) {
            return mark;
        }
        CodeLookups.Lookup lookup = lookup(code, null, locale);
        if (lookup == null || !standsForItself.test(lookup) || bundleText(code, null, locale) != null) {
            return null;
        }
        MessageIds.Qualified qualified = MessageIds.qualified(code);
        return qualified == null ? code : qualified.id();
    }

    private @Nullable String bundleTemplate(String code, @Nullable Locale locale) {
        try {
            String text = bundleText(code, null, locale);
            return StringUtils.hasLength(text) ? text : null;
        } catch (IllegalArgumentException notAMessageFormat) { // under always-use-message-format
            return null;
        }
    }

    @Override
    public String getMessage(MessageSourceResolvable resolvable, @Nullable Locale locale) {
        String[] codes = ErrorCodes.forCatalogs(resolvable, code -> lookup(code, null, locale));
        @Nullable Object[] args = resolvable.getArguments();
        CodeLookups.Lookup lookup = null;
        for (int i = 0; i < codes.length; i++) {
            String code = codes[i];
            lookup = lookup(code, args, locale);
            String text = probe(lookup, () -> bundleText(code, args, locale));
            if (text != null) {
                return requireNonNullElse(firstBundleText(Arrays.copyOf(codes, i), args, locale), text);
            }
        }
        // The last code is the one that the caller wrote; Spring derives the others from it.
        if (lookup != null
                && (lookup.namesACategory() || (resolvable.getDefaultMessage() == null && standsForItself(lookup)))) {
            return requireNonNull(lookup.find(() -> firstBundleText(codes, args, locale), lookup.isQualified(), true));
        }
        String finished = ErrorCodes.finishedText(resolvable);
        if (finished != null) {
            return requireNonNullElse(
                    firstBundleText(requireNonNullElse(resolvable.getCodes(), codes), args, locale), finished);
        }
        return original.getMessage(ResolvingArguments.with(resolvable, forBundles(args, locale)), locale);
    }

    private boolean standsForItself(CodeLookups.Lookup lookup) {
        return lookup.isQualified() || useIdAsDefault || lookup.isListed();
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
        // Under use-code-as-default-message, a null default gives the code. Spring 6 formats no default without a
        // locale.
        return text != null
                        && text.equals(code)
                        && NO_TEXT.equals(original.getMessage(
                                code, given, NO_TEXT, requireNonNullElseGet(locale, Locale::getDefault)))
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
                .map(code -> lookup(code, null, locale))
                .anyMatch(lookup -> lookup != null && (lookup.namesACategory() || lookup.isListed()));
    }

    private CodeLookups.@Nullable Lookup lookup(
            @Nullable String code, @Nullable Object @Nullable [] args, @Nullable Locale locale) {
        CodeLookups loaded = lookups();
        return loaded == null || code == null
                ? null
                : loaded.lookup(code, ResolvingArguments.asParameters(args, this, locale), locale);
    }

    /**
     * This bean is made before the web server and the database are ready, so it gets the translator late. Null while the translator is being made: a bean that it needs may ask for a message.
     */
    private @Nullable CodeLookups lookups() {
        CodeLookups loaded = lookups;
        if (loaded == null) {
            try {
                I18nProperties properties = context.getBean(I18nProperties.class);
                useIdAsDefault = properties.getMessageSource().isUseIdAsDefault();
                loaded = new CodeLookups(
                        ActiveBeans.translator(context),
                        ActiveBeans.catalogs(context),
                        SiteLanguages.source(properties).toLocale());
                BundleReports.attach(original, loaded, context, SiteLanguages.source(properties));
                lookups = loaded;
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

    /** The bridge that aspects pass over, so that they advise just what they would without the starter. */
    public static final class Unadvised extends CatalogMessageSource implements AopInfrastructureBean {
        public Unadvised(ConfigurableApplicationContext context) {
            super(context);
        }
    }
}
