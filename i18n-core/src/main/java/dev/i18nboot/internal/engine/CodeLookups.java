package dev.i18nboot.internal.engine;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.TranslatorInterface;
import dev.i18nboot.catalog.CatalogListener;
import dev.i18nboot.catalog.Catalogs;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.chain.Question;
import dev.i18nboot.internal.message.PseudoLocale;
import dev.i18nboot.internal.message.Syntax;
import dev.i18nboot.internal.names.Arguments;
import dev.i18nboot.internal.names.MessageIds;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Looks up codes, which are an id or {@code category::id}, for a framework that has bundles and defaults of its own. */
public final class CodeLookups {
    private final TranslatorInterface translator;
    private final String defaultCategory;
    private final Locale sourceLanguage;

    /** Null if the application has a translator of its own and no catalogs. */
    private final @Nullable LiveCatalogs catalogs;

    /** The same, unless the texts have to go through a translator that wraps theirs. */
    private final @Nullable LiveCatalogs direct;

    /** Their snapshots, if there are also no tenants. */
    private final @Nullable CurrentCatalogs shared;

    /** One code that is being looked up. */
    public interface Lookup {
        /**
         * Walks the chain.
         *
         * @param bundles gives the text in the framework's bundles
         * @param reportsMiss whether listeners hear of a miss
         * @param acceptsId whether the id stands in for a text
         */
        @Nullable
        String find(Supplier<@Nullable String> bundles, boolean reportsMiss, boolean acceptsId);

        boolean hasSourceText();

        /** Whether some language's catalog lists it, translated or not. */
        boolean isListed();

        /** Whether it has the form {@code category::id}. */
        boolean isQualified();

        /** Whether it names a category that exists. {@code Order::place} and {@code fe80::1} only look like that. */
        boolean namesACategory();

        /** The same code in the source language. */
        Lookup inSourceLanguage();
    }

    /** The translator must say its {@linkplain TranslatorInterface#currentDefaults() defaults} unless it is the catalogs' own */
    public CodeLookups(TranslatorInterface translator, @Nullable Catalogs catalogs, Locale sourceLanguage) {
        TranslatorInterface own = catalogs == null ? null : catalogs.translator();
        this.translator = translator;
        this.defaultCategory = requireNonNull((own != null ? own : translator).currentDefaults())
                .category();
        this.sourceLanguage = sourceLanguage;
        this.catalogs = own instanceof CatalogTranslator ours ? ours.catalogs : null;
        this.direct = own != null && own.equals(translator) ? this.catalogs : null;
        this.shared = direct == null || direct.hasTenants() ? null : direct.current;
    }

    /** The catalogs that a translator of the application's own was built with, or null. */
    public static @Nullable Catalogs catalogsOf(TranslatorInterface translator) {
        return translator instanceof CatalogOwner owner ? owner.ownCatalogs() : null;
    }

    /** One {@link Map} holds named parameters; anything else is positional. */
    public static Map<String, ?> parameters(@Nullable Object @Nullable [] arguments) {
        return Arguments.asParameters(arguments);
    }

    /** The commonest arguments, for which a check is much quicker than a failing one for an interface. */
    public static boolean isSimple(@Nullable Object argument) {
        return Arguments.isSimple(argument);
    }

    /**
     * The fast path: what the chain's first step has given for this code before. Null if the chain has to be walked.
     *
     * @param ifUnknown the result for a bare code that no catalog has a text for
     * @param ifUntranslated the result for one that has only a source text, above which the bundles lie
     */
    public @Nullable String quickly(
            String code,
            @Nullable Object @Nullable [] arguments,
            @Nullable Locale locale,
            @Nullable String ifUnknown,
            @Nullable String ifUntranslated) {
        LocalizedCategory localized = inDefault(locale);
        if (localized != null && localized.isEmpty && code.indexOf(':') < 0) {
            return ifUnknown;
        }
        KnownKey known = localized == null ? null : localized.recall(code);
        if (known == null || known.untranslated) {
            return known == null ? null : known.unknown ? ifUnknown : ifUntranslated;
        }
        return known.constant != null && known.qualified == null
                ? known.constant
                : format(requireNonNull(localized), known, arguments);
    }

    /** Null if the texts have to go through a translator of the application's own. */
    private @Nullable LocalizedCategory inDefault(@Nullable Locale locale) {
        LocalizedCategory recent = shared != null && locale != null ? shared.recentDefault(locale) : null;
        return recent != null || direct == null ? recent : direct.localized(null, locale);
    }

    /** Lets coverage, explanations and the check of a written text see the framework's bundles. */
    public void describeBundles(Supplier<Bundles> bundles) {
        if (catalogs != null) {
            catalogs.current.setup.bundles = bundles;
            catalogs.current.setup.hasBundles = true;
        }
    }

    /** Tells the catalogs' listeners that the bundles gave a text in another language. Nobody is asked for a better one. */
    public void missedInBundles(String code, Locale locale) {
        if (catalogs != null) {
            for (CatalogListener listener : catalogs.current.setup.listeners) {
                listener.missed(defaultCategory, code, locale);
            }
        }
    }

    /** What a pseudo-locale does to a bundle's text; null for any other locale. */
    public @Nullable UnaryOperator<String> disguiseFor(Locale locale) {
        PseudoLocale pseudo = catalogs == null ? null : catalogs.current.setup.pseudo(locale);
        return pseudo == null ? null : text -> pseudo.disguise(text, Syntax.SPRING);
    }

    /** Apart, so that the JIT can inline what comes before. */
    private @Nullable String format(
            LocalizedCategory inDefault, KnownKey code, @Nullable Object @Nullable [] arguments) {
        LocalizedCategory localized = code.qualified == null
                ? inDefault
                : requireNonNull(direct).localized(code.qualified.category(), inDefault.locale);
        KnownKey known = code.qualified == null ? code : localized.recall(code.qualified.id());
        if (known == null || known.constant != null) {
            return known == null ? null : known.constant;
        }
        return localized.format(known, Arguments.named(arguments), arguments);
    }

    /** A null locale is the current one. */
    public Lookup lookup(String code, Map<String, ?> parameters, @Nullable Locale locale) {
        MessageIds.Qualified qualified = MessageIds.qualified(code);
        return lookup(
                qualified == null ? defaultCategory : qualified.category(),
                qualified == null ? code : qualified.id(),
                qualified != null,
                parameters,
                locale);
    }

    Lookup lookup(String category, String id, boolean qualified, Map<String, ?> parameters, @Nullable Locale locale) {
        LocalizedCategory localized = catalogs == null ? null : catalogs.localized(category, locale);
        Locale asked = localized != null
                ? localized.locale
                : locale != null
                        ? locale
                        : requireNonNull(translator.currentDefaults()).locale();
        return new CodeLookup(
                this,
                Question.of(category, id, null, parameters, asked),
                qualified,
                localized,
                direct == null ? translator : null);
    }

    String defaultCategory() {
        return defaultCategory;
    }

    Locale sourceLanguage() {
        return sourceLanguage;
    }
}
