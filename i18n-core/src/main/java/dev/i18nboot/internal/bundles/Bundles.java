package dev.i18nboot.internal.bundles;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.message.BrokenMessageException;
import dev.i18nboot.internal.message.EmptyText;
import dev.i18nboot.internal.message.MessageOutline;
import dev.i18nboot.internal.message.SpringMessage;
import dev.i18nboot.internal.message.SpringPattern;
import dev.i18nboot.internal.message.SpringToIcu;
import dev.i18nboot.internal.support.Log;
import java.nio.charset.Charset;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The files of some base names, and which of them Spring takes a text from. Each file is read when it is first needed. The JVM's
 * own language, which Spring may fall back to, has no part here.
 */
public final class Bundles {
    private static final ResourceBundle.Control NAMES =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);
    private static final Pattern SUFFIX =
            Pattern.compile("_([a-z]{2,3})(?:_([A-Z][a-z]{3}))?(?:_([A-Z]{2}|\\d{3})(?:_(\\w+))?)?");

    private final List<File> files;
    private final Language source;
    private volatile @Nullable Base base;

    /**
     * The base files' language.
     *
     * @param language null if it is not the source language, and nothing says which it is
     * @param doubt what speaks against the source language, or null. It may be too little to change the language.
     */
    public record Base(
            @Nullable Language language, @Nullable String doubt) {}

    /**
     * What a file holds.
     *
     * @param served what Spring finds, by key
     * @param behindMark the first entry, if a byte-order mark spoils its key
     * @param misreadLine the line of the first entry that is garbled, because the file is in another encoding; or 0
     * @param strays the garbled texts as Latin-1 has them, by key, if they are only a few
     */
    public record Content(
            String decoded,
            List<Entry> entries,
            Map<String, Entry> served,
            List<String> lastComments,
            @Nullable Entry behindMark,
            int misreadLine,
            Map<String, String> strays) {}

    /** One file. The base file's locale is {@link Locale#ROOT}. */
    public static final class File {
        private final String basename;
        private final Locale locale;
        private final String location;
        private final Supplier<Content> reader;
        private volatile @Nullable Content content;

        /** @param charset null for the JDK's rule: UTF-8, or else Latin-1 */
        public File(
                String basename, Locale locale, String location, @Nullable Charset charset, Supplier<byte[]> bytes) {
            this(basename, locale, location, () -> BundleReader.read(location, bytes.get(), charset));
        }

        private File(String basename, Locale locale, String location, Supplier<Content> reader) {
            this.basename = basename;
            this.locale = locale;
            this.location = location;
            this.reader = reader;
        }

        /** The same file for an application, to which one that cannot be read holds nothing, as it does to Spring. That is logged. */
        public File orEmpty() {
            return new File(basename, locale, location, () -> {
                try {
                    return content();
                } catch (CatalogException e) {
                    Log.warn("Spring finds no text in this bundle. " + e.getMessage());
                    return BundleReader.read(location, new byte[0], UTF_8);
                }
            });
        }

        public String basename() {
            return basename;
        }

        public Locale locale() {
            return locale;
        }

        public String location() {
            return location;
        }

        public boolean isBase() {
            return locale.equals(Locale.ROOT);
        }

        /** Throws {@link CatalogException} if the file cannot be read. */
        public Content content() {
            Content read = content;
            if (read == null) {
                read = reader.get();
                content = read;
            }
            return read;
        }
    }

    /** The files come in the order of their base names. */
    public Bundles(List<File> files, Language source) {
        this.files = List.copyOf(files);
        this.source = source;
    }

    /** The same files, for someone who has been told that the base is in the source language. */
    public Bundles withBaseInSourceLanguage() {
        Bundles told = new Bundles(files, source);
        told.base = new Base(source, null);
        return told;
    }

    /** The locale for which Spring reads a file, by what follows the base name, such as {@code _pt_BR}. Null if it never does. */
    public static @Nullable Locale localeOf(String suffix) {
        Matcher parts = SUFFIX.matcher(suffix);
        if (!parts.matches()) {
            return suffix.isEmpty() ? Locale.ROOT : null;
        }
        Locale locale = parts.group(2) != null
                ? Locale.forLanguageTag(suffix.substring(1).replace('_', '-'))
                : new Locale(
                        parts.group(1), requireNonNullElse(parts.group(3), ""), requireNonNullElse(parts.group(4), ""));
        return suffixOf(locale).equals(suffix) ? locale : null;
    }

    public static String suffixOf(Locale locale) {
        return NAMES.toBundleName("", locale);
    }

    public List<File> files() {
        return files;
    }

    /** Those of the files, and not the base's. */
    public List<Language> languages() {
        return files.stream()
                .filter(file -> !file.isBase())
                .map(file -> Language.of(file.locale))
                .distinct()
                .sorted(Comparator.comparing(Language::tag))
                .toList();
    }

    /** As its files spell it, since Spring knows no aliases. */
    public Locale localeOf(Language language) {
        return files.stream()
                .filter(file -> !file.isBase() && Language.of(file.locale).equals(language))
                .map(File::locale)
                .findFirst()
                .orElseGet(language::toLocale);
    }

    public Base base() {
        Base judged = base;
        if (judged == null) {
            judged = new BaseLanguage(files, source).judge();
            base = judged;
        }
        return judged;
    }

    /** The files that Spring tries, in order. It is done with one base name, base file and all, before it takes the next. */
    public List<File> chain(Locale locale) {
        List<String> suffixes = NAMES.getCandidateLocales("", locale).stream()
                .map(Bundles::suffixOf)
                .toList();
        return files.stream()
                .map(File::basename)
                .distinct()
                .flatMap(basename -> suffixes.stream()
                        .flatMap(suffix -> files.stream()
                                .filter(file -> file.basename.equals(basename)
                                        && suffixOf(file.locale).equals(suffix))))
                .toList();
    }

    /** Gives the file that has a key's text for this locale, or null. */
    public Function<String, @Nullable File> holders(Locale locale) {
        List<File> chain = chain(locale);
        return key -> chain.stream()
                .filter(file -> file.content().served.containsKey(key))
                .findFirst()
                .orElse(null);
    }

    /** What translations are made from, by key: the base files, and then the source language's. */
    public Map<String, Entry> sourceTexts() {
        Map<String, Entry> texts = new LinkedHashMap<>();
        Stream.concat(chain(Locale.ROOT).stream(), chain(source.toLocale()).stream())
                .forEach(file -> file.content().served.forEach(texts::putIfAbsent));
        return texts;
    }

    /** The keys that each language should have. */
    public Set<String> keys() {
        Set<String> keys = new LinkedHashSet<>(sourceTexts().keySet());
        Set<String> withSource = Stream.concat(chain(Locale.ROOT).stream(), chain(source.toLocale()).stream())
                .map(File::basename)
                .collect(Collectors.toSet());
        files.stream()
                .filter(file -> !withSource.contains(file.basename))
                .forEach(file -> keys.addAll(file.content().served.keySet()));
        return keys;
    }

    /** Tells whether a locale gets a key's text in its own language. The base's language inherits all from the base. */
    public Predicate<String> translatedIn(Locale locale) {
        Function<String, @Nullable File> holders = holders(locale);
        Language asked = Language.of(locale);
        Language ofBase = base().language;
        boolean inherits = locale.getLanguage().isEmpty()
                || (ofBase != null
                        ? ofBase.isSameLanguage(asked)
                        : chain(locale).stream().allMatch(File::isBase));
        return key -> {
            File holder = holders.apply(key);
            return holder != null && (inherits || !holder.isBase());
        };
    }

    /** Formats a text as Spring does for a call with arguments. Throws what Spring does for a broken one. */
    public static Function<@Nullable Object[], String> formatter(String text, Locale locale) {
        return new SpringMessage(text, locale)::format;
    }

    /** Whether a text looks as if it were written for arguments, even if it is broken. */
    public static boolean hasPlaceholder(String text) {
        return SpringPattern.hasPlaceholder(text);
    }

    /** The types that each argument has in a text, such as {@code number}; empty for a bare one. None if it is no pattern. */
    public static Map<String, Set<String>> argumentsOf(String text) {
        try {
            return MessageOutline.of(SpringPattern.of(SpringPattern.withApostrophesKept(text))).uses().stream()
                    .collect(Collectors.groupingBy(
                            MessageOutline.Use::name,
                            TreeMap::new,
                            Collectors.mapping(MessageOutline.Use::type, Collectors.toSet())));
        } catch (BrokenMessageException e) {
            return Map.of();
        }
    }

    /**
     * A text that gets arguments, as ICU. It keeps the lone apostrophes that Spring loses. One that Spring cannot format stays as it is.
     *
     * @param numbers the arguments that are known to be numbers, and so keep their grouping
     */
    public static String patternAsIcu(String text, Set<String> numbers) {
        try {
            return SpringToIcu.fromPattern(SpringPattern.withApostrophesKept(text), numbers);
        } catch (BrokenMessageException e) {
            return text;
        }
    }

    /** A text that gets no arguments, as ICU. The test picks the names in braces that are to be placeholders. */
    public static String plainAsIcu(String text, Predicate<String> staysOpen) {
        return SpringToIcu.fromPlain(text, staysOpen);
    }

    /** A catalog's text that shows what a bundle's does, even if that is nothing. */
    public static String keepingEmpty(String text) {
        return text.isEmpty() ? EmptyText.MARK : text;
    }
}
