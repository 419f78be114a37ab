package dev.i18nboot.spring.internal.config;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.i18nboot.MessageStoreInterface;
import dev.i18nboot.core.InMemoryMessages;
import dev.i18nboot.core.MessageTables;
import dev.i18nboot.internal.settings.Setting;
import dev.i18nboot.internal.settings.SourceSettings;
import dev.i18nboot.internal.support.InvalidValueException;
import dev.i18nboot.spring.internal.support.StarterLog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BinaryOperator;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.Environment;
import org.springframework.core.io.Resource;
import org.springframework.core.type.AnnotatedTypeMetadata;

/** Makes the database store from {@code i18n.jdbc}. */
public final class JdbcStores {

    public static final String BEAN = "i18nJdbcStore";

    private JdbcStores() {}

    public static MessageStoreInterface create(BeanFactory beans, Environment environment) {
        MessageTables tables = tables(beans, environment);
        if (tables == null) {
            StarterLog.info("This test has no DataSource, so an empty store in memory stands in for the database.");
            return InMemoryMessages.create();
        }
        return tables.open();
    }

    /** Null in a test that has no database. */
    private static @Nullable MessageTables tables(BeanFactory beans, Environment environment) {
        DataSource dataSource = beans.getBeanProvider(DataSource.class).getIfUnique();
        if (dataSource == null && isTestSlice(environment)) {
            return null;
        }
        I18nProperties.Jdbc settings = beans.getBean(I18nProperties.class).getJdbc();
        if (dataSource == null) {
            throw new InvalidValueException(
                    "i18n.translations names the store jdbc, but there is no one DataSource",
                    "Add spring-boot-starter-jdbc and a driver, or mark one DataSource as @Primary");
        }
        MessageTables usual = MessageTables.in(dataSource);
        // Each name is tried by itself first, so that an error names its setting.
        BinaryOperator<String> name = (key, value) -> {
            new Setting("i18n.jdbc." + key, value).checked(given -> usual.withTables(given, given));
            return value;
        };
        return usual.withTables(
                        name.apply("source-table", settings.getSourceTable()), name.apply("table", settings.getTable()))
                .withColumns(
                        name.apply("id-column", settings.getIdColumn()),
                        name.apply("category-column", settings.getCategoryColumn()),
                        name.apply("message-column", settings.getMessageColumn()),
                        name.apply("language-column", settings.getLanguageColumn()),
                        name.apply("translation-column", settings.getTranslationColumn()))
                .withTimeout(settings.getTimeout())
                .withCreation(settings.getInitializeSchema());
    }

    /** Slices such as {@code @WebMvcTest} turn off all auto-configuration but their own. */
    private static boolean isTestSlice(Environment environment) {
        return !environment.getProperty(EnableAutoConfiguration.ENABLED_OVERRIDE_PROPERTY, Boolean.class, true);
    }

    /** Creates the tables before {@code data.sql} fills them, unless the application's own scripts create them. */
    public static BeanPostProcessor beforeScripts(ApplicationContext context) {
        return new BeanPostProcessor() {
            @Override
            public Object postProcessBeforeInitialization(Object bean, String name) {
                if (name.equals("dataSourceScriptDatabaseInitializer")
                        && !scriptsCreateTables(context)
                        && (context.getResource("classpath:data.sql").exists()
                                || Binder.get(context.getEnvironment())
                                        .bind("spring.sql.init.data-locations", String[].class)
                                        .isBound())) {
                    Optional.ofNullable(tables(context, context.getEnvironment()))
                            .ifPresent(MessageTables::createTables);
                }
                return bean;
            }
        };
    }

    private static boolean scriptsCreateTables(ApplicationContext context) {
        Binder settings = Binder.get(context.getEnvironment());
        String table = settings.bind("i18n.jdbc.source-table", String.class)
                .orElse(new I18nProperties.Jdbc().getSourceTable())
                .toLowerCase(Locale.ROOT);
        try {
            for (String location : settings.bind("spring.sql.init.schema-locations", String[].class)
                    .orElse(new String[] {"classpath*:schema*.sql"})) {
                for (Resource script : context.getResources(location.replaceFirst("^optional:", ""))) {
                    if (script.exists()
                            && script.getContentAsString(ISO_8859_1)
                                    .toLowerCase(Locale.ROOT)
                                    .contains(table)) {
                        return true;
                    }
                }
            }
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether some entry of {@code i18n.translations} names the database. */
    public static final class IsUsed implements org.springframework.context.annotation.Condition {

        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            return EnvironmentSettings.translations((ConfigurableEnvironment) context.getEnvironment()).stream()
                    .anyMatch(entry -> entry.stores().contains(SourceSettings.JDBC));
        }
    }
}
