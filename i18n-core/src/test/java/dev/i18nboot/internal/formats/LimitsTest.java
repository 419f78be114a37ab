package dev.i18nboot.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.i18nboot.CatalogException;
import dev.i18nboot.Fixtures;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** These run in a 256 MB heap. */
class LimitsTest {

    private static final int NEARLY_THE_LIMIT = 63 << 20;

    private static void assertRefused(BuiltInFormat format, String file, String limit) {
        assertThatThrownBy(() -> Documents.serve(format, file.getBytes(UTF_8)))
                .isInstanceOf(CatalogException.class)
                .hasMessageContainingAll("the-file", limit);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "JSON | {\"a\": \"",
                "JSON | {\"",
                "ARB | {\"a\": \"",
                "PROPERTIES | a=",
                "YAML | a: x",
                "YAML | a: \"",
                "PO | msgid \"",
                "PHP | <?php return ['",
                "XLIFF | <xliff><file>",
                "XLIFF | <xliff a=\"",
                "XLIFF | <xliff><![CDATA[",
                "XLIFF | <xliff><!--"
            })
    void oneHugeTokenIsRefused(BuiltInFormat format, String start) {
        byte[] file = new byte[NEARLY_THE_LIMIT];
        Arrays.fill(file, (byte) 'x');
        System.arraycopy(start.getBytes(UTF_8), 0, file, 0, start.length());
        assertThatThrownBy(() -> Documents.serve(format, file))
                .isInstanceOf(CatalogException.class)
                .hasMessageContaining("256 KB");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "JSON | `` | {\"a\":",
                "ARB | {\"@a\": | [",
                "YAML | `a: ` | [",
                "PHP | `<?php return ` | [",
                "XLIFF | <xliff> | <group>"
            })
    void deepNestingIsRefused(BuiltInFormat format, String start, String level) {
        assertRefused(format, start + level.repeat(100_000), "limit of 64");
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "!", "n?1:"})
    void aDeepPluralRuleIsRefused(String level) {
        assertRefused(
                BuiltInFormat.PO,
                "msgid \"\"\nmsgstr \"Plural-Forms: plural=" + level.repeat(65) + "n;\"",
                "limit of 64");
        assertRefused(
                BuiltInFormat.PO,
                "msgid \"\"\nmsgstr \"Plural-Forms: plural=" + level.repeat(50_000) + "n;\"",
                "limit of");
    }

    @Test
    void aliasesAndLongKeysCannotExpandPastTheFileLimit() {
        String laughs = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining());
        assertRefused(BuiltInFormat.YAML, "a0: &a0 x\n" + laughs, "64 MB");
        assertRefused(BuiltInFormat.JSON, "{\"" + "k".repeat(200_000) + "\": [" + "1,".repeat(100_000) + "]}", "64 MB");
    }

    @Test
    void aLargeFileIsRefusedUnreadUnlessTheLimitIsRaised(@TempDir Path folder) throws IOException {
        try (RandomAccessFile file =
                new RandomAccessFile(Fixtures.write(folder, "de/app.json", "").toFile(), "rw")) {
            file.setLength(1L << 30);
        }
        assertThatThrownBy(Fixtures.translatorOn(Fixtures.files(folder).open())::build)
                .hasMessageContainingAll("app.json", "64 MB", "i18n.max-file-size");
        Fixtures.write(folder, "de/app.json", "{\"a\": \"b\"}");
        assertThatThrownBy(Fixtures.translatorOn(
                        Fixtures.files(folder).withMaxFileSize(9).open())::build)
                .hasMessageContaining("9 bytes");
        assertThat(Fixtures.files(folder).withMaxFileSize(10).open().getMessage("a", "app", Locale.GERMAN))
                .isEqualTo("b");
    }
}
