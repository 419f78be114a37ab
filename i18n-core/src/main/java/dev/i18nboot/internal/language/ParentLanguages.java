package dev.i18nboot.internal.language;

import com.ibm.icu.util.ULocale;
import com.ibm.icu.util.UResourceBundle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** CLDR's inheritance: {@code es-CO}, {@code es-419}, {@code es}. It never changes the script. */
final class ParentLanguages {

    private static final Map<Language, Language> EXPLICIT = explicitParents();

    private ParentLanguages() {}

    /** The language itself, then each of its parents. */
    static List<Language> chain(Language language) {
        List<Language> chain = new ArrayList<>();
        for (Language next = language; next != null; next = parent(next)) {
            chain.add(next);
        }
        return chain;
    }

    private static @Nullable Language parent(Language language) {
        Language explicit = EXPLICIT.get(language);
        if (explicit != null) {
            return explicit;
        }
        if (!language.variant().isEmpty()) {
            return new Language(language.code(), language.script(), language.region(), "");
        }
        return language.region().isEmpty() ? null : new Language(language.code(), language.script(), "", "");
    }

    private static Map<Language, Language> explicitParents() {
        Map<Language, Language> parents = new HashMap<>();
        UResourceBundle table = UResourceBundle.getBundleInstance(
                        "com/ibm/icu/impl/data/icudata", "supplementalData", ULocale.class.getClassLoader())
                .get("parentLocales");
        for (int i = 0; i < table.getSize(); i++) {
            UResourceBundle row = table.get(i);
            Language parent = LanguageTags.parse(row.getKey());
            if (parent == null) {
                continue; // "root": the chain just ends
            }
            String[] children =
                    row.getType() == UResourceBundle.STRING ? new String[] {row.getString()} : row.getStringArray();
            for (String name : children) {
                Language child = LanguageTags.parse(name);
                if (child != null && child.script().equals(parent.script())) {
                    parents.put(child, parent);
                }
            }
        }
        return Map.copyOf(parents);
    }
}
