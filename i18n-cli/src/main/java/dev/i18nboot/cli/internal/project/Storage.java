package dev.i18nboot.cli.internal.project;

import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Where one entry of {@code i18n.translations} keeps its catalogs. */
public interface Storage {

    /** One category in one language, as it is stored. */
    record Listed(String name, String category, Language language, List<Entry> entries, LongUnaryOperator rule) {}

    /** One category in one language, open for changes. Nothing is stored until the saver runs. */
    interface Draft {
        String name();

        /** Null for a database. */
        @Nullable
        FileFormat format();

        Map<String, Entry> entries();

        Entry add(String key, @Nullable String pluralId);

        void remove(Set<String> keys);

        /** Returns whether the order changed. */
        boolean sort();

        /** Checks that the changes can be stored, and returns what stores them. */
        Runnable saver(boolean beside);
    }

    List<Listed> list();

    default boolean isWritable() {
        return true;
    }

    /** A null language is the category's POT template. */
    Draft open(String category, @Nullable Language language, FileFormat newFormat);
}
