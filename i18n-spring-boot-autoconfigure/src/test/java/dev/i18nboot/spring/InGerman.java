package dev.i18nboot.spring;

import java.util.Locale;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.springframework.context.i18n.LocaleContextHolder;

/** Makes German the locale of each test's thread. */
final class InGerman implements BeforeEachCallback, AfterEachCallback {

    @Override
    public void beforeEach(ExtensionContext test) {
        LocaleContextHolder.setLocale(Locale.GERMAN);
    }

    @Override
    public void afterEach(ExtensionContext test) {
        LocaleContextHolder.resetLocaleContext();
    }
}
