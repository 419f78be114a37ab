package dev.i18nboot.cli.internal.migrate;

import dev.i18nboot.internal.bundles.Bundles;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * Finds texts in the old files with the classes that Spring does it with: the JDK's {@code ResourceBundle}, one base name after
 * another. So the proof shares no reader and no fallback rule with the move.
 */
final class SpringTexts {
    private final List<Bundles.File> files;
    private final Map<Locale, List<ResourceBundle>> byLocale = new HashMap<>();

    SpringTexts(Bundles bundles) {
        this.files = bundles.files();
    }

    /** The unformatted text, or null. */
    @Nullable
    String text(String key, Locale locale) {
        return byLocale.computeIfAbsent(locale, this::load).stream()
                .filter(bundle -> bundle.containsKey(key))
                .findFirst()
                .map(bundle -> bundle.getString(key))
                .orElse(null);
    }

    private List<ResourceBundle> load(Locale locale) {
        List<ResourceBundle> bundles = new ArrayList<>();
        for (String basename :
                files.stream().map(Bundles.File::basename).distinct().toList()) {
            // A loader of its own keeps the JDK's cache out of it.
            bundles.add(ResourceBundle.getBundle("bundle", locale, new ClassLoader(null) {}, new OfFiles(basename)));
        }
        return bundles;
    }

    private final class OfFiles extends ResourceBundle.Control {
        private final String basename;

        OfFiles(String basename) {
            this.basename = basename;
        }

        @Override
        public List<String> getFormats(String name) {
            return FORMAT_PROPERTIES;
        }

        @Override
        public @Nullable Locale getFallbackLocale(String name, Locale locale) {
            return null;
        }

        @Override
        public @Nullable ResourceBundle newBundle(
                String name, Locale locale, String format, ClassLoader loader, boolean reload) throws IOException {
            for (Bundles.File file : files) {
                if (file.basename().equals(basename)
                        && toBundleName(name, file.locale()).equals(toBundleName(name, locale))) {
                    return new PropertyResourceBundle(
                            new StringReader(file.content().decoded()));
                }
            }
            return locale.equals(Locale.ROOT) ? new PropertyResourceBundle(new StringReader("")) : null;
        }
    }
}
