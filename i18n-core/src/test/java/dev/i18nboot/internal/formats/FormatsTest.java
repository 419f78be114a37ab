package dev.i18nboot.internal.formats;

import static dev.i18nboot.internal.formats.BuiltInFormat.ARB;
import static dev.i18nboot.internal.formats.BuiltInFormat.JSON;
import static dev.i18nboot.internal.formats.BuiltInFormat.MO;
import static dev.i18nboot.internal.formats.BuiltInFormat.PHP;
import static dev.i18nboot.internal.formats.BuiltInFormat.PO;
import static dev.i18nboot.internal.formats.BuiltInFormat.PROPERTIES;
import static dev.i18nboot.internal.formats.BuiltInFormat.XLIFF;
import static dev.i18nboot.internal.formats.BuiltInFormat.YAML;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.i18nboot.CatalogException;
import dev.i18nboot.Fixtures;
import dev.i18nboot.LogCapture;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.gettext.PluralForms;
import dev.i18nboot.internal.formats.shared.Encodings;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What is particular to each format. */
class FormatsTest {

    static final String FULL_PO = """
            # Title
            #, fuzzy
            msgid ""
            msgstr ""
            "Language: pl\\n"
            "Content-Type: text/plain; charset=UTF-8\\n"
            "Plural-Forms: nplurals=3; plural=n==1 ? 0 : n%10>=2 && n%10<=4 ? 1 : 2;\\n"

            # mine
            #. theirs
            #: Shop.java:3
            #, c-format
            msgctxt "cart"
            msgid "%d cat"
            msgid_plural "%d cats"
            msgstr[0] "%d kot"
            msgstr[1] "%d koty"
            msgstr[2] "%d kotów"

            #, fuzzy
            #| msgid "Old"
            msgid "New"
            msgstr "Stare"

            msgid "Tab\\t\\"x\\""
            msgstr ""
            "a\\n"
            "b\\\\"

            #~ msgid "Gone"
            #~ msgstr "Nie ma"

            # end
            """;

    private static final String XLIFF_1 = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- top -->
            <xliff version="1.2" xmlns="urn:oasis:names:tc:xliff:document:1.2" xmlns:t="urn:tool">
              <file source-language="en" original="x" datatype="plaintext">
                <body>
                  <group id="g">
                    <trans-unit id="1" resname="hi" t:mark="1">
                      <source>Hi <x id="0" equiv-text="{name}"/></source>
                      <target state="needs-review-translation"><g id="1">Hallo</g> <x id="0" equiv-text="{name}"/><ph id="2">&lt;br&gt;</ph></target>
                      <alt-trans><target>Nein</target></alt-trans>
                      <note>greets</note>
                    </trans-unit>
                  </group>
                  <trans-unit id="2">
                    <source>Bye</source>
                    <target state="needs-translation">Bye</target>
                  </trans-unit>
                </body>
              </file>
            </xliff>
            """;

    private static final String XLIFF_2 = """
            <?xml version="1.0" encoding="UTF-8"?>
            <xliff version="2.1" srcLang="en" xmlns="urn:oasis:names:tc:xliff:document:2.0">
              <file id="f">
                <unit id="1" name="two">
                  <originalData><data id="d">{n}</data></originalData>
                  <segment><source>A.</source><target order="3">X<cp hex="0001"/>.</target></segment>
                  <ignorable><source> </source></ignorable>
                  <segment><source>B.</source><target order="1"><pc id="1">Y</pc><ph id="2" dataRef="d"/>.</target></segment>
                </unit>
                <unit id="2">
                  <segment><source>C.</source><target>Z.</target></segment>
                  <segment><source>D.</source></segment>
                </unit>
              </file>
            </xliff>
            """;

    @RegisterExtension
    final LogCapture log = new LogCapture();

    /** Files in the writers' own style, with all that each format can hold. */
    static Stream<Arguments> fullFiles() {
        return Stream.of(
                arguments(PO, FULL_PO, List.of("cart\4%d cat=%d kot", "New=", "Tab\t\"x\"=a\nb\\", "Gone=")),
                arguments(XLIFF, XLIFF_1, List.of("hi=Hallo {name}<br>", "Bye=")),
                arguments(XLIFF, XLIFF_2, List.of("two=Y{n}. X\1.", "C.D.=")),
                arguments(
                        JSON,
                        "{\r\n\t// why\r\n\t\"a.b\": 1.10,\r\n\t\"c\": {\r\n\t\t\"d\": [\r\n\t\t\t\"x\",\r\n\t\t\tnull\r\n\t\t]\r\n\t}\r\n}\r\n",
                        List.of("a.b=1.10", "c.d.0=x", "c.d.1=")),
                arguments(PROPERTIES, "# why\na\\ b=\\ ä\n# end\n", List.of("a b= ä")),
                arguments(
                        PHP,
                        "<?php\n/** Licence */\ndeclare(strict_types=1);\nreturn [\n    'a' => [\n        // why\n        'x',\n    ],\n];\n",
                        List.of("a.0=x")),
                arguments(
                        YAML,
                        "# top\nde:\n  # group\n  number:\n    # why\n    precision: 3\n    404: No\n    days:\n      -\n      - !t \"01\"\n# end\n",
                        List.of("number.precision=3", "number.404=No", "number.days.0=", "number.days.1=01")),
                arguments(
                        ARB,
                        "{\n  \"@@locale\": \"de\",\n  \"a\": \"A\",\n  \"@a\": {\n    \"description\": \"why\",\n    \"placeholders\": {\n      \"n\": {}\n    }\n  }\n}\n",
                        List.of("a=A")));
    }

    @ParameterizedTest
    @MethodSource("fullFiles")
    void aReadAndAWriteLoseNothing(BuiltInFormat format, String file, List<String> texts) {
        assertThat(Documents.texts(Documents.read(format, file))).isEqualTo(texts);
        assertThat(Documents.rewrite(format, file, entries -> {})).isEqualTo(file);
        assertThat(log.lines()).isEmpty();
    }

    static Stream<Arguments> spellings() {
        return Stream.of(
                arguments(JSON, "/* c */ {\"a\": \"x\", // d\n}", List.of("a=x")),
                arguments(PO, "msgid \"a\" \"b\" msgstr \"\\303\\244\\xc3\\xa4\\a\\?\"", List.of("ab=ää\7?")),
                arguments(
                        PO,
                        "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=CHARSET\\nPlural-Forms: nplurals=INTEGER; plural=EXPRESSION;\\n\"\nmsgid \"a\"\nmsgstr \"\"",
                        List.of("a=")),
                arguments(
                        PHP,
                        "<?PHP RETURN Array(404 => 'a' . \"\\u{e4}\\x41\\101\\q$ \\$x\", 'n' => NULL, 'next', -0x10 => 010) ?>\n",
                        List.of("404=aäAA\\q$ $x", "n=", "405=next", "-16=8")),
                arguments(PHP, "<?php // nothing yet", List.of()),
                arguments(PHP, "<?php // a zero byte, \0, is not UTF-16\nreturn [1];", List.of("0=1")),
                arguments(PO, "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\t\\n\"", List.of()),
                arguments(
                        YAML,
                        "base: &b {x: 1, y: 2}\nmore:\n  <<: *b\n  y: 3\ntext: >-\n  a\n  b\n---\nnull: ~",
                        List.of("base.x=1", "base.y=2", "more.y=3", "more.x=1", "text=a b", "null=~")),
                arguments(YAML, "de: Deutsch", List.of("de=Deutsch")),
                arguments(
                        XLIFF,
                        "<!DOCTYPE xliff SYSTEM 'absent.dtd'><x:xliff xmlns:x='u'><x:file source-language='de-DE'><x:body><x:trans-unit resname='k'><x:source><![CDATA[<a>]]></x:source></x:trans-unit></x:body></x:file></x:xliff>",
                        List.of("k=<a>")));
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void otherSpellingsAreRead(BuiltInFormat format, String file, List<String> texts) {
        assertThat(Documents.texts(Documents.read(format, file))).isEqualTo(texts);
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                arguments(JSON, "\n[]", "does not hold a JSON object"),
                arguments(JSON, "{}\n}", "not valid JSON"),
                arguments(ARB, "{\n\"a\": {}}", "not a string"),
                arguments(PROPERTIES, "\npath=C:\\users", "four hex digits"),
                arguments(PO, "msgid \"a\"\nmsgstr \"b\"c\"", "is not PO syntax"),
                arguments(PO, "msgid \"a\"\nmsgstr \"b", "not closed"),
                arguments(PO, "\nmsgid \"a\"\n\nmsgctxt \"b\"", "no msgstr"),
                arguments(PO, "\nmsgid \"a\"\n\nmsgid \"b\"\nmsgstr \"\"", "no msgstr"),
                arguments(PO, "msgid \"a\" msgid_plural \"b\"\nmsgstr[1] \"\"", "msgstr[0] should come here"),
                arguments(PO, "msgid \"a\"\nmsgstr \"\\d\"", "escape"),
                arguments(
                        PO,
                        "\nmsgid \"\"\nmsgstr \"Content-Type: text/plain; charset=Klingon\\n\"",
                        "\"Klingon\" is unknown"),
                arguments(
                        PO,
                        "\nmsgid \"\"\nmsgstr \"Plural-Forms: nplurals=2; plural=n = 1;\\n\"",
                        "cannot be read at \"= 1\""),
                arguments(PHP, "<?php return [\n'a' => strtoupper('b')];", "strtoupper"),
                arguments(PHP, "<?php return [\n'a' => \"Hi $name\"];", "variable"),
                arguments(PHP, "<?php return [];\nsystem('x');", "system"),
                arguments(PHP, "<?php return ['a' => 'b'\n'c' => 'd'];", "a comma"),
                arguments(YAML, "a: b\nc: {name}", "Put the text in quotes"),
                arguments(YAML, "a: b\nc: d: e", "not valid YAML"),
                arguments(YAML, "a: &a\n  b: *a", "no finished anchor"),
                arguments(YAML, "a: b\nc: \1", "control character"),
                arguments(XLIFF, "<xliff>\n<file>a & b</file></xliff>", "not valid XML"),
                arguments(XLIFF, "\n<resources/>", "not <xliff>"));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aMistakeIsReportedWithItsLineAndCause(BuiltInFormat format, String file, String cause) {
        assertThatThrownBy(() -> Documents.read(format, file))
                .isInstanceOf(CatalogException.class)
                .hasMessageContainingAll("the-file, line 2:", cause);
    }

    @Test
    void anExternalEntityIsNotRead(@TempDir Path folder) {
        Path secret = Fixtures.write(folder, "secret.txt", "classified");
        String file = "<!DOCTYPE xliff [<!ENTITY e SYSTEM '" + secret.toUri()
                + "'>]><xliff><file><body><trans-unit><source>a</source><target>&e;</target></trans-unit></body></file></xliff>";
        assertThatThrownBy(() -> Documents.read(XLIFF, file))
                .isInstanceOf(CatalogException.class)
                .hasMessageContaining("entit")
                .hasMessageNotContaining("classified");
    }

    @Test
    void declaredCharsetsAreFollowed() {
        String po =
                "msgid \"\"\nmsgstr \"Content-Type: text/plain; \"\n\"charset=Shift_JIS\\n\"\nmsgid \"a\"\nmsgstr \"表\"";
        assertThat(Documents.serve(PO, po.getBytes(Charset.forName("Shift_JIS")))
                        .find("a")
                        .text(1))
                .isEqualTo("表");
        assertThat(Documents.serve(
                                XLIFF,
                                XLIFF_1.replace("UTF-8", "KOI8-R")
                                        .replace("Hallo", "Да")
                                        .getBytes(Charset.forName("KOI8-R")))
                        .find("hi")
                        .text(1))
                .startsWith("Да ");
        assertThat(log.lines()).isEmpty();
    }

    @Test
    void doubtfulFilesAreReadWithAWarning() {
        assertThat(Documents.serve(PROPERTIES, "a=b\nc=Tür €".getBytes(Encodings.WINDOWS_LATIN))
                        .find("c")
                        .text(1))
                .isEqualTo("Tür €");
        assertThat(Documents.texts(Documents.read(YAML, "en:\n  a: b"))).containsExactly("en.a=b");
        Documents.read(PO, FULL_PO.replace("UTF-8", "ISO-8859-1"));
        assertThat(log.lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("line 2", "Latin-1"),
                        line -> assertThat(line).contains("not this file's language"),
                        line -> assertThat(line).contains("looks like UTF-8"));
    }

    @Test
    void moIsReadInBothByteOrders() {
        byte[] little = Documents.write(MO, Documents.read(PO, FULL_PO));
        byte[] big = little.clone();
        IntBuffer numbers =
                ByteBuffer.wrap(little).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
        ByteBuffer.wrap(big).asIntBuffer().put(numbers.limit(numbers.get(6) / 4));
        for (byte[] file : List.of(little, big)) {
            assertThat(Documents.serve(MO, file).find("cart\4%d cat").text(3)).isEqualTo("%d koty");
            assertThat(Documents.serve(MO, file).find("New")).isNull();
        }
        assertThatThrownBy(() -> Documents.read(MO, Arrays.copyOf(little, little.length - 9)))
                .hasMessageContaining("past its end");
    }

    @ParameterizedTest
    @CsvSource({
        "n != 1, 1, 0",
        "n%10==1 && n%100!=11 ? 0 : n != 0 ? 1 : 2, 0, 2",
        "1 + 2 * n - 6 / 3, 4, 7",
        "!(n > 1) || n >= 9, 5, 0",
        "n - 1 < 5, 0, 0",
        "1 / n, 0, -1"
    })
    void pluralFormsAreEvaluatedAsInC(String expression, long count, long form) {
        assertThat(PluralForms.parse(expression).applyAsLong(count)).isEqualTo(form);
    }

    @Test
    void aCommentAfterAnEntryStaysWithIt() {
        assertThat(Documents.read(PHP, "<?php return ['a' => 'x', // one\n// two\n'b' => 'y'];")
                        .entries())
                .extracting(Entry::notes)
                .containsExactly(List.of("one"), List.of("two"));
        assertThat(Documents.read(YAML, "a: '#🚪' # one\n# two\nb: y").entries())
                .extracting(Entry::notes)
                .containsExactly(List.of("one"), List.of("two"));
    }

    @Test
    void newEntriesFollowTheFilesNestingAndRemovalChangesNoOtherId() {
        String file = Documents.rewrite(JSON, "{\"a\": {\"b\": \"1\"}, \"list\": [\"x\", \"y\"]}", entries -> {
            entries.remove(1);
            Stream.of("a.c", "a.b.d", "Two words.").forEach(id -> entries.add(new Entry(id, "", 0)));
        });
        assertThat(file.replaceAll("\n *", ""))
                .isEqualTo(
                        "{\"a\": {\"b\": \"1\",\"c\": \"\",\"b.d\": \"\"},\"list\": {\"1\": \"y\"},\"Two words.\": \"\"}");
    }

    @Test
    void editingXliffTouchesOnlyTheChangedUnit() {
        assertThat(Documents.rewrite(XLIFF, XLIFF_1, entries -> entries.get(1).translate("Tschüs")))
                .isEqualTo(XLIFF_1.replace("\"needs-translation\">Bye", "\"translated\">Tschüs"));
        String edited = Documents.rewrite(XLIFF, XLIFF_2, entries -> {
            entries.remove(0);
            entries.get(0).translate("Ganz.");
            entries.add(
                    0,
                    new Entry("k", "v", 0)
                            .context("c")
                            .references(List.of("A.java:1"))
                            .developerNotes(List.of("why")));
        });
        CatalogDocument read = Documents.read(XLIFF, edited);
        assertThat(Documents.texts(read)).containsExactly("c\4k=v", "C.D.=Ganz.");
        assertThat(read.entries().get(0).references()).containsExactly("A.java:1");
        assertThat(read.entries().get(0).developerNotes()).containsExactly("why");
    }

    @Test
    void whatAFormatCannotHoldIsRefused() {
        assertThatThrownBy(() -> Documents.write(XLIFF, Documents.of(new Entry("a", "\1", 0))))
                .hasMessageContaining("U+0001");
        assertThatThrownBy(() -> Documents.write(PO, Documents.of(new Entry("", "x", 0))))
                .hasMessageContaining("an empty id");
        assertThatThrownBy(() -> Documents.write(ARB, Documents.of(new Entry("@a", "x", 0))))
                .hasMessageContaining("starts with @");
    }
}
