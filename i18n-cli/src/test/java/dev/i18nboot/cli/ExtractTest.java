package dev.i18nboot.cli;

import static dev.i18nboot.cli.TestProject.MESSAGES;
import static org.assertj.core.api.Assertions.assertThat;

import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractTest {

    private TestProject project;

    @BeforeEach
    void create(@TempDir Path folder) {
        project = new TestProject(folder);
    }

    @Test
    void findsIdsInJava() {
        project.file(
                        "src/main/java/b/Ids.java",
                        "package b; public interface Ids { String BASE = \"const\"; String ID = BASE + '.' + 1; }")
                .file("src/main/resources/messages.properties", "in.bundle=x")
                .file("src/main/java/A.java", """
                        import static b.Ids.BASE;
                        import b.*;
                        import module java.base;
                        @Scenario(attributes = "firstName")
                        class A {
                            @Label("mail::Label") @Size(message = "{too.short}") @Min(message = "{jakarta.x} plain") String password;
                            String firstName;
                            final TranslatorInterface mail;
                            A(TranslatorInterface t) { int _ = 0; this.mail = t.withCategory("mail"); }
                            void m(TranslatorInterface t, MessageSource source, Gettext g, Graphics other, Object o, String x) {
                                t.translate("a" + "\\u00e4\\n", Map.of("n", t.translate(Ids.ID)));
                                t.translate(\"""
                                    block \\
                                    text\""");
                                mail.withContext("menu").translate(x.isEmpty() ? "yes" : BASE);
                                var domain = t.domain("mail", null);
                                domain.translate("stored");
                                t.t("mail", "positional", 1);
                                source.getMessage("mail::code", null, null);
                                source.getMessage("in.bundle", null, null);
                                g.npgettext("c", "one", "many", 2);
                                other.translate("not ours");
                                String s = switch (o) { case Point(int a, _) when a > 0 -> tr("mail", "custom"); default -> t.translate("status." + x); };
                                // t.translate("commented");
                            }
                        }
                        """);
        assertThat(project.run("extract --languages de --call tr:2:1").out())
                .contains("A.java:23: computed id app::status.*");
        assertThat(project.keys("de/app.json"))
                .containsExactlyInAnyOrder(
                        "too.short", "First Name", "Mail", "aä\n", "const.1", "block text", "c\4one");
        assertThat(project.keys("de/mail.json"))
                .containsExactlyInAnyOrder(
                        "Label", "menu\4yes", "menu\4const", "stored", "positional", "code", "custom");
    }

    @Test
    void findsIdsInTemplates() {
        project.file("src/main/resources/templates/a.html", """
                <p th:text="#{one} + #{'It\\'s (two), {0}'(#{three})}" title="#{not.thymeleaf}" data-th-alt="|it's #{app::four}|">
                [[#{five}]] [(${#i18n.msg('six''s', {n: 1})})] #{plain.text}
                <b th:text="${#messages.msgOrNull(x ? 'seven' : 'a &amp; b')}" th:title="#{__${x}__.name}">
                <!--/* <i th:text="#{removed}"> */--> <!--/*/ <i th:text="#{eight}"> /*/-->
                """);
        assertThat(project.run("extract --languages de").out()).contains("a.html:3: computed id app::*.name");
        assertThat(project.keys("de/app.json"))
                .containsExactly("one", "It's (two), {0}", "three", "four", "five", "six's", "seven", "a & b", "eight");
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "properties", "yml", "po", "xlf", "arb", "php"})
    void unusedMessagesAreKeptMarkedRestoredOrRemovedAndASecondRunChangesNothing(String format) {
        String file = MESSAGES + "de/app." + format;
        project.file("seed/de/app.json", "{\"old\": \"alt\", \"kept.x\": \"k\", \"dyn.y\": \"d\"}")
                .run("convert @/seed --to " + format + " --out @/" + MESSAGES);
        project.java("// Translators: a verb\nt.translate(\"new\"); t.translate(\"dyn.\" + x);");
        assertThat(project.run("extract --keep kept.*").out()).contains("1 new, 1 unused", "unused \"old\"");
        project.run("extract --keep kept.* --mark-unused --sort");
        String marked = project.read(file);
        assertThat(marked).containsOnlyOnce("@@alt@@").doesNotContain("@@k", "@@d");
        assertThat(marked.contains("a verb")).isEqualTo(!format.equals("json"));
        assertThat(project.run("extract --keep kept.* --mark-unused --sort").out())
                .contains("Written: 0");
        project.java("t.translate(\"old\");").run("extract --remove-unused");
        assertThat(project.keys("de/app." + format)).containsExactly("old");
        assertThat(project.read(file)).contains("alt").doesNotContain("@@alt");
    }

    @Test
    void nothingIsRemovedAfterAParseFailureOrOutsideTheRun() {
        Stream.of("de/app", "fr/app", "de/other")
                .forEach(name -> project.file(MESSAGES + name + ".json", "{\"old\": \"x\"}"));
        project.java("t.translate(\"a\");").file("src/main/java/B.java", "class B {\nvoid");
        TestProject.Result failed = project.run("extract --remove-unused");
        assertThat(failed.status()).isOne();
        assertThat(failed.err()).contains("B.java, line 2");
        assertThat(project.keys("de/app.json")).containsExactly("old", "a");
        project.run("extract --remove-unused --languages de --except B.java");
        assertThat(Stream.of("de/app", "fr/app", "de/other")
                        .map(name -> project.keys(name + ".json").contains("old")))
                .containsExactly(false, true, true);
    }

    @Test
    void idsThatMayBeUsedInWaysThatCannotBeFollowedAreNotRemoved() {
        List<String> kept = List.of("listed", "fmt.a", "Size.user.name", "typeMismatch", "Last Name", "reason");
        project.file(
                        MESSAGES + "de/app.properties",
                        Stream.concat(kept.stream(), Stream.of("gone"))
                                .map(id -> id.replace(" ", "\\ ") + "=x\n")
                                .collect(Collectors.joining()))
                .file("src/main/resources/templates/a.html", "[[${#i18n.label(user, 'lastName')}]]")
                .java(
                        "List.of(\"listed\").stream().map(t::translate); t.translate(\"fmt.%s\".formatted(x)); @Status(reason = \"reason\") BindingResult r = null; r.rejectValue(\"f\", \"taken\");")
                .run("extract --remove-unused --force");
        assertThat(project.keys("de/app.properties"))
                .containsAll(kept)
                .contains("taken")
                .doesNotContain("gone");
    }

    @Test
    void marksLeaveInlineTagsAloneAndAnEscapedNoteIsNotAddedAgain() {
        String xliff =
                "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<xliff><file><body><trans-unit><source>old</source><target>a <g>b</g></target></trans-unit></body></file></xliff>\n";
        project.file(MESSAGES + "de/app.xlf", xliff)
                .file(MESSAGES + "fr/app.php", "")
                .java("// Translators: a ?> b\nt.translate(\"new\");")
                .run("extract --mark-unused");
        assertThat(project.read(MESSAGES + "de/app.xlf")).contains("<target>@@a <g>b</g>@@</target>");
        assertThat(project.run("extract --mark-unused").out()).contains("Written: 0");
        project.java("t.translate(\"old\");").run("extract");
        assertThat(project.read(MESSAGES + "de/app.xlf")).contains("<target>a <g>b</g></target>");
    }

    @Test
    void followsTheApplicationsLayoutAndWritesGettextPlurals() {
        project.file(
                        "src/main/resources/application.yml",
                        "i18n:\n  languages: [ru, no]\n  translations:\n    app*:\n      base-path: ${UNSET_FOLDER:classpath:po}\n      catalog: all\n    shop:\n      file-map: {shop: x.yml}\n---\nspring.config.activate.on-profile: p\ni18n.languages: fr")
                .java("g.ngettext(\"cat\", \"cats\", 2); t.t(\"app/b\", \"b\"); t.t(\"shop\", \"s\");")
                .run("extract");
        assertThat(project.read("src/main/resources/po/ru/all.po"))
                .contains(
                        "nplurals=3",
                        "#: src/main/java/A.java:2\nmsgctxt \"app\"\nmsgid \"cat\"\nmsgid_plural \"cats\"",
                        "msgstr[2] \"\"",
                        "msgctxt \"app/b\"");
        LongUnaryOperator rule = LocalFiles.read(
                        project.root().resolve("src/main/resources/po/ru/all.po"), FileFormat.PO, null)
                .pluralRule();
        assertThat(LongStream.of(1, 3, 5, 11, 21, 112).map(rule)).containsExactly(0L, 1L, 2L, 2L, 0L, 2L);
        assertThat(project.keys("no/x.yml")).containsExactly("s");
    }

    @Test
    void dryRunsBesideFilesAndTemplatesLeaveTheCatalogAlone() {
        project.java("t.translate(\"a\"); t.t(\"yii\", \"b\");").file(MESSAGES + "de/app.json", "{}");
        Stream.of("--dry-run", "--beside", "--format pot")
                .forEach(option -> project.run("extract --ignore-categories yi* " + option));
        assertThat(project.read(MESSAGES + "de/app.json")).isEqualTo("{}");
        assertThat(project.root().resolve(MESSAGES + "de").toFile().list())
                .containsExactlyInAnyOrder("app.json", "app.json.merged");
        assertThat(project.keys("app.pot")).containsExactly("a");
    }

    @Test
    void anOptionsFileGivesDefaults() {
        project.java("t.translate(\"b\"); t.translate(\"a\");");
        assertThat(project.run("config --languages it,pl --sort --format yml --min-coverage 50")
                        .status())
                .isZero();
        project.run("extract");
        assertThat(project.keys("pl/app.yml")).containsExactly("a", "b");
        assertThat(project.run("check").out()).contains("[coverage]");
        assertThat(project.run("config-template").err()).contains("exists");
        project.run("config-template --force");
        assertThat(project.read("i18n-tools.properties")).contains("# Sorts each catalog by id.\n#sort=true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "extract",
                "extract --nonsense",
                "check --severity nope=error",
                "check --base-path @/absent",
                "convert @/absent.json --to po",
                "convert @/x.json --to doc"
            })
    void unusableInputGivesStatus2AndOneLine(String line) {
        TestProject.Result result = project.file(MESSAGES + "de/app.json", "{,").run(line);
        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines()).singleElement().asString().doesNotStartWith("java.");
    }
}
