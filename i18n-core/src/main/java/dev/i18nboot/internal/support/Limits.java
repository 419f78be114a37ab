package dev.i18nboot.internal.support;

import static java.nio.charset.StandardCharsets.UTF_8;

/** The sizes past which input is refused. */
public final class Limits {

    public static final long FILE_BYTES = 64L * 1024 * 1024;
    public static final int MESSAGE_BYTES = 256 * 1024;
    public static final int NESTING = 64;

    private Limits() {}

    /** Whether a text, as UTF-8, is longer than a message may be. */
    public static boolean isTooLong(String text) {
        return text.length() > MESSAGE_BYTES / 3
                && (text.length() > MESSAGE_BYTES || text.getBytes(UTF_8).length > MESSAGE_BYTES);
    }

    public static String describe(long bytes) {
        if (bytes % (1024 * 1024) == 0) {
            return bytes / (1024 * 1024) + " MB";
        }
        return bytes % 1024 == 0 ? bytes / 1024 + " KB" : bytes + " bytes";
    }
}
