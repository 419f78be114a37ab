package dev.i18nboot.spring.internal.config;

import dev.i18nboot.core.MessageTables;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.util.unit.DataSize;

/** The settings under {@code i18n}, except {@code translations}, whose keys Boot's binder would mangle. {@link SettingsCheck} decides which invalid ones stop the start. */
@ConfigurationProperties(value = "i18n", ignoreInvalidFields = true)
public class I18nProperties {
    /** False turns the starter off. Set to true, it counts as used even without a catalog. */
    private boolean enabled = true;

    /** Language of the ids and of the last fallback. */
    private String sourceLanguage = "en-US";

    /** Language to use when nothing names one. Defaults to the source language. */
    private @Nullable String language;

    /** Languages offered to visitors. Defaults to the source language and those of the application's own catalogs and bundles. */
    private List<String> languages = new ArrayList<>();

    /** Currency of {p,number,currency}. Without it, the visitor's region picks the currency. */
    private @Nullable Currency currency;

    /** Category of messages that name none. */
    private String defaultCategory = "app";

    /** Zone of values that have none, unless the request has one. Defaults to the JVM's. */
    private @Nullable ZoneId timeZone;

    /** Largest catalog file that is read. */
    private DataSize maxFileSize = DataSize.ofMegabytes(64);

    private final Bridge messageSource = new Bridge();

    /** How often catalog files and the application's own stores are checked for changes. Defaults to never, or 1s under DevTools; for a remote store, to 30s. */
    private @Nullable Duration reloadInterval;

    private final Jdbc jdbc = new Jdbc();

    /** Whether en-XA and ar-XB are offered, which disguise the source texts for testing. */
    private boolean pseudoLocales;

    private final FrontEnd bundles = new FrontEnd();

    private final Views views = new Views();

    private final Negotiation locale = new Negotiation();

    public boolean isEnabled() {
        return enabled;
    }

    public void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    public String getSourceLanguage() {
        return sourceLanguage;
    }

    public void setSourceLanguage(String sourceLanguage) {
        this.sourceLanguage = sourceLanguage;
    }

    public @Nullable String getLanguage() {
        return language;
    }

    public void setLanguage(@Nullable String language) {
        this.language = language;
    }

    public List<String> getLanguages() {
        return languages;
    }

    public void setLanguages(List<String> languages) {
        this.languages = languages;
    }

    public @Nullable Currency getCurrency() {
        return currency;
    }

    public void setCurrency(@Nullable Currency currency) {
        this.currency = currency;
    }

    public String getDefaultCategory() {
        return defaultCategory;
    }

    public void setDefaultCategory(String defaultCategory) {
        this.defaultCategory = defaultCategory;
    }

    public @Nullable ZoneId getTimeZone() {
        return timeZone;
    }

    public void setTimeZone(@Nullable ZoneId timeZone) {
        this.timeZone = timeZone;
    }

    public DataSize getMaxFileSize() {
        return maxFileSize;
    }

    public void setMaxFileSize(DataSize maxFileSize) {
        this.maxFileSize = maxFileSize;
    }

    public Bridge getMessageSource() {
        return messageSource;
    }

    public Negotiation getLocale() {
        return locale;
    }

    public @Nullable Duration getReloadInterval() {
        return reloadInterval;
    }

    public void setReloadInterval(@Nullable Duration reloadInterval) {
        this.reloadInterval = reloadInterval;
    }

    public Jdbc getJdbc() {
        return jdbc;
    }

    public boolean isPseudoLocales() {
        return pseudoLocales;
    }

    public void setPseudoLocales(boolean pseudoLocales) {
        this.pseudoLocales = pseudoLocales;
    }

    public FrontEnd getBundles() {
        return bundles;
    }

    public Views getViews() {
        return views;
    }

    /** Bundles for front ends. */
    public static class FrontEnd {
        /** Categories, or patterns of them, that anyone may fetch as JSON. */
        private List<String> categories = new ArrayList<>();

        public List<String> getCategories() {
            return categories;
        }

        public void setCategories(List<String> categories) {
            this.categories = categories;
        }
    }

    /** Translated views. */
    public static class Views {
        /** Whether a template in a language's folder replaces the one beside that folder. */
        private boolean enabled = true;

        public boolean isEnabled() {
            return enabled;
        }

        public void setEnabled(boolean enabled) {
            this.enabled = enabled;
        }
    }

    /** The database store. */
    public static class Jdbc {
        /** When to create the tables. Existing ones are left alone. */
        private MessageTables.Creation initializeSchema = MessageTables.Creation.EMBEDDED;

        /** How often the database is checked for changes. 0 is never. */
        private Duration reloadInterval = Duration.ofSeconds(30);

        /** Longest wait for a connection, a query or the network. */
        private Duration timeout = Duration.ofSeconds(10);

        /** Table of the ids. */
        private String sourceTable = "source_message";

        /** Table of the translations. */
        private String table = "message";

        /** Column that joins the two tables. */
        private String idColumn = "id";

        /** Column of the category. */
        private String categoryColumn = "category";

        /** Column of the message id. */
        private String messageColumn = "message";

        /** Column of the language. */
        private String languageColumn = "language";

        /** Column of the translated text. */
        private String translationColumn = "translation";

        public MessageTables.Creation getInitializeSchema() {
            return initializeSchema;
        }

        public void setInitializeSchema(MessageTables.Creation initializeSchema) {
            this.initializeSchema = initializeSchema;
        }

        public Duration getReloadInterval() {
            return reloadInterval;
        }

        public void setReloadInterval(Duration reloadInterval) {
            this.reloadInterval = reloadInterval;
        }

        public Duration getTimeout() {
            return timeout;
        }

        public void setTimeout(Duration timeout) {
            this.timeout = timeout;
        }

        public String getSourceTable() {
            return sourceTable;
        }

        public void setSourceTable(String sourceTable) {
            this.sourceTable = sourceTable;
        }

        public String getTable() {
            return table;
        }

        public void setTable(String table) {
            this.table = table;
        }

        public String getIdColumn() {
            return idColumn;
        }

        public void setIdColumn(String idColumn) {
            this.idColumn = idColumn;
        }

        public String getCategoryColumn() {
            return categoryColumn;
        }

        public void setCategoryColumn(String categoryColumn) {
            this.categoryColumn = categoryColumn;
        }

        public String getMessageColumn() {
            return messageColumn;
        }

        public void setMessageColumn(String messageColumn) {
            this.messageColumn = messageColumn;
        }

        public String getLanguageColumn() {
            return languageColumn;
        }

        public void setLanguageColumn(String languageColumn) {
            this.languageColumn = languageColumn;
        }

        public String getTranslationColumn() {
            return translationColumn;
        }

        public void setTranslationColumn(String translationColumn) {
            this.translationColumn = translationColumn;
        }
    }

    /** The bridge to Spring's {@code MessageSource}. */
    public static class Bridge {
        /** Whether the messageSource bean also answers from the catalogs. */
        private boolean enabled = true;

        /** Whether a code without any text gives the code itself, formatted, instead of an exception. */
        private boolean useIdAsDefault;

        public boolean isEnabled() {
            return enabled;
        }

        public void setEnabled(boolean enabled) {
            this.enabled = enabled;
        }

        public boolean isUseIdAsDefault() {
            return useIdAsDefault;
        }

        public void setUseIdAsDefault(boolean useIdAsDefault) {
            this.useIdAsDefault = useIdAsDefault;
        }
    }

    /** How a visitor's language is chosen. */
    public static class Negotiation {
        /** Whether to replace Spring's default locale resolver. */
        private boolean enabled = true;

        /** Query parameter that switches the language. Empty turns it off. */
        private String parameter = "lang";

        /** Where a visitor's choice is kept. */
        private Remember remember = Remember.COOKIE;

        /** Name of the cookie that keeps the choice. */
        private String cookieName = "lang";

        /** How long the cookie lasts. */
        private Duration cookieMaxAge = Duration.ofDays(365);

        public boolean isEnabled() {
            return enabled;
        }

        public void setEnabled(boolean enabled) {
            this.enabled = enabled;
        }

        /** Whether /ru/cart serves /cart in Russian. */
        private boolean urlPrefix;

        public boolean isUrlPrefix() {
            return urlPrefix;
        }

        public void setUrlPrefix(boolean urlPrefix) {
            this.urlPrefix = urlPrefix;
        }

        public String getParameter() {
            return parameter;
        }

        public void setParameter(String parameter) {
            this.parameter = parameter;
        }

        public Remember getRemember() {
            return remember;
        }

        public void setRemember(Remember remember) {
            this.remember = remember;
        }

        public String getCookieName() {
            return cookieName;
        }

        public void setCookieName(String cookieName) {
            this.cookieName = cookieName;
        }

        public Duration getCookieMaxAge() {
            return cookieMaxAge;
        }

        public void setCookieMaxAge(Duration cookieMaxAge) {
            this.cookieMaxAge = cookieMaxAge;
        }
    }

    /** Where a visitor's choice of language is kept. */
    public enum Remember {
        COOKIE,
        SESSION,
        NONE
    }
}
