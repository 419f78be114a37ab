package dev.i18nboot.catalog;

import dev.i18nboot.CatalogException;
import dev.i18nboot.MessageWriterInterface;
import java.io.IOException;
import java.util.List;

/**
 * A file format of your own. Name the class in {@code META-INF/services/dev.i18nboot.catalog.CatalogFormat}, and files with its extensions are
 * catalogs to the application and to the command line. It needs a public constructor without parameters, and is shared between threads.
 */
public interface CatalogFormat {
    /** The files' extensions, without the dot and the usual one first. No other format may have them. */
    List<String> extensions();

    /**
     * The messages in a file, in its order.
     *
     * @param file the file's name, for errors
     * @throws CatalogException to name the line of a fault and its remedy. Any other exception is reported with the file's name alone.
     */
    List<Message> read(String file, byte[] content) throws IOException;

    /** A format that {@code extract}, {@code convert} and {@link MessageWriterInterface} can also write. */
    interface Writable extends CatalogFormat {
        /**
         * The file's new content. It is read back before it replaces anything.
         *
         * @param before the content so far, from which to keep what a {@link Message} does not hold; empty for a new file
         */
        byte[] write(List<Message> messages, byte[] before) throws IOException;
    }
}
