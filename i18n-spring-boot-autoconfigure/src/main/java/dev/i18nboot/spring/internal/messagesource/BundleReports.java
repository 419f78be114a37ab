package dev.i18nboot.spring.internal.messagesource;

import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.engine.CodeLookups;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.spring.internal.support.BundleFiles;
import dev.i18nboot.spring.internal.support.StarterLog;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.springframework.context.ApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.context.support.AbstractResourceBasedMessageSource;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.function.SingletonSupplier;

/** Shows the application's bundles to the rest of the starter: to coverage, explanations, misses, checks and pseudo-locales. */
final class BundleReports implements FastBundles.Observer {
    private final AbstractResourceBasedMessageSource source;
    private final CodeLookups lookups;
    private final ApplicationContext context;
    private final Language sourceLanguage;
    private final Supplier<Bundles> atFirst = SingletonSupplier.of(this::list);
    private final ConcurrentLruCache<Locale, Predicate<String>> misses = new ConcurrentLruCache<>(64, this::missesIn);

    private BundleReports(
            AbstractResourceBasedMessageSource source,
            CodeLookups lookups,
            ApplicationContext context,
            Language sourceLanguage) {
        this.source = source;
        this.lookups = lookups;
        this.context = context;
        this.sourceLanguage = sourceLanguage;
    }

    /** The files of an application's own source are listed too, but its answers are left alone. */
    static void attach(
            MessageSource original, CodeLookups lookups, ApplicationContext context, Language sourceLanguage) {
        if (original instanceof AbstractResourceBasedMessageSource source) {
            BundleReports reports = new BundleReports(source, lookups, context, sourceLanguage);
            lookups.describeBundles(
                    source instanceof FastBundles fast && fast.reloads() ? reports::list : reports.atFirst);
            if (source instanceof FastBundles fast) {
                fast.observe(reports);
            }
        }
    }

    private Bundles list() {
        String encoding = source instanceof FastBundles fast ? fast.encoding() : null;
        return new Bundles(
                BundleFiles.own(source.getBasenameSet(), context, encoding == null ? null : Charset.forName(encoding)),
                sourceLanguage);
    }

    @Override
    public Locale textsFor(Locale locale) {
        return lookups.disguiseFor(locale) == null ? locale : sourceLanguage.toLocale();
    }

    @Override
    public String disguise(String text, Locale locale) {
        UnaryOperator<String> disguise = lookups.disguiseFor(locale);
        return disguise == null ? text : disguise.apply(text);
    }

    @Override
    public boolean isMiss(String code, Locale locale) {
        return lookups.disguiseFor(locale) == null && misses.get(locale).test(code);
    }

    /** A library's keys are not the application's to translate. */
    private Predicate<String> missesIn(Locale locale) {
        try {
            Bundles bundles = atFirst.get();
            Predicate<String> translated = bundles.translatedIn(locale);
            return bundles.keys().stream().filter(translated.negate()).collect(Collectors.toSet())::contains;
        } catch (RuntimeException e) { // a count must not cost a page
            StarterLog.warn("The bundles' misses in " + locale + " are not counted. " + e.getMessage());
            return code -> false;
        }
    }

    @Override
    public void missed(String code, Locale locale) {
        lookups.missedInBundles(code, locale);
    }
}
