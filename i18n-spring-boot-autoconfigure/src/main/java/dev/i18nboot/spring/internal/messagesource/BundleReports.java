package dev.i18nboot.spring.internal.messagesource;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.bundles.Bundles;
import dev.i18nboot.internal.engine.CodeLookups;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.spring.internal.support.BundleFiles;
import dev.i18nboot.spring.internal.support.StarterLog;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.springframework.boot.context.properties.bind.Binder;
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
        try {
            Bundles bundles = new Bundles(
                    BundleFiles.own(
                            source.getBasenameSet(), context, encoding == null ? null : Charset.forName(encoding)),
                    sourceLanguage);
            return Binder.get(context.getEnvironment())
                            .bind("i18n.source-language", String.class)
                            .isBound()
                    ? bundles.withBaseInSourceLanguage()
                    : bundles;
        } catch (CatalogException | IllegalArgumentException e) { // a report must not cost a page or a write
            StarterLog.warn(
                    "The bundles cannot be listed, so they are left out of coverage and checks. " + e.getMessage());
            return new Bundles(List.of(), sourceLanguage);
        }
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
        Bundles bundles = atFirst.get();
        return bundles.keys().stream()
                .filter(bundles.translatedIn(locale).negate())
                .collect(Collectors.toSet())::contains;
    }

    @Override
    public void missed(String code, Locale locale) {
        lookups.missedInBundles(code, locale);
    }
}
