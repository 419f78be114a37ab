package dev.i18nboot.internal.formats.shared;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;

/** Feeds a library's parser, and stops it when one token runs far past the limit of a message. */
public final class GuardedReader extends FilterReader {

    private final int maxToken;
    private int sinceProgress;

    /** Thrown through the parser. */
    public static final class TokenTooLong extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    public GuardedReader(byte[] utf8, int maxToken) {
        super(new InputStreamReader(new ByteArrayInputStream(utf8), UTF_8));
        this.maxToken = maxToken;
    }

    /** Tells that the parser has given a token. */
    public void progress() {
        sinceProgress = 0;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        // One short of full: SnakeYAML overruns its buffer when that ends in half a surrogate pair.
        int count = super.read(buffer, offset, length > 1 ? length - 1 : length);
        sinceProgress += count;
        if (sinceProgress > maxToken) {
            throw new TokenTooLong();
        }
        return count;
    }
}
