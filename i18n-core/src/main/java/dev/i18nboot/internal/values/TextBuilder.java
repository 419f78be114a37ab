package dev.i18nboot.internal.values;

import java.util.Arrays;

/** A small buffer that writes numbers in any script's digits. */
final class TextBuilder {

    private char[] chars;
    private int length;

    TextBuilder(int capacity) {
        this.chars = new char[capacity];
    }

    TextBuilder append(String text) {
        int at = reserve(text.length());
        text.getChars(0, text.length(), chars, at);
        return this;
    }

    TextBuilder append(char[] text) {
        int at = reserve(text.length);
        System.arraycopy(text, 0, chars, at, text.length);
        return this;
    }

    TextBuilder append(char c) {
        int at = reserve(1);
        chars[at] = c;
        return this;
    }

    /** Writes the last {@code count} digits of a number that is not negative. */
    void appendDigits(long value, int count, char[] digits) {
        int at = reserve(count);
        long rest = value;
        for (int i = at + count - 1; i >= at; i--) {
            chars[i] = digits[(int) (rest % 10)];
            rest /= 10;
        }
    }

    static int digitCount(long value) {
        int count = 1;
        for (long limit = 10; count < 19 && value >= limit; limit *= 10) {
            count++;
        }
        return count;
    }

    private int reserve(int more) {
        int at = length;
        length += more;
        if (length > chars.length) {
            chars = Arrays.copyOf(chars, Math.max(length, 2 * chars.length));
        }
        return at;
    }

    @Override
    public String toString() {
        return new String(chars, 0, length);
    }
}
