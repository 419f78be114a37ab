package dev.i18nboot.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/** Times the command line's extract on generated projects with 20 languages, in a 512 MB heap. */
final class ExtractReport {

    private static final List<String> LANGUAGES =
            List.of("ar cs da de el es fi fr he hu it ja ko nl pl pt ru sv tr uk".split(" "));

    private ExtractReport() {}

    static void print() throws Exception {
        Support.head("Source files", "Messages", "Seconds");
        for (int files : new int[] {2500, 5000}) {
            Path project = Files.createTempDirectory("i18n-benchmark");
            generate(project, files);
            long start = System.nanoTime();
            int status = Support.java(
                            "-Xmx512m",
                            "-jar",
                            Support.built("i18n-cli").toString(),
                            "extract",
                            "--project",
                            project.toString())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start()
                    .waitFor();
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status != 0
                    || !Files.readString(project.resolve("src/main/resources/messages/uk/app.json"))
                            .contains("page0.title")) {
                throw new IllegalStateException("extract failed in " + project);
            }
            Support.row(files, 2 * files, seconds);
            FileSystemUtils.deleteRecursively(project);
        }
    }

    /** Each class has 100 lines and two messages. Every catalog lacks one, so that all are rewritten. */
    private static void generate(Path project, int files) throws IOException {
        String filler = IntStream.range(0, 24)
                .mapToObj(i -> "  int sum" + i
                        + "(java.util.List<Integer> values) {\n    return values.stream().mapToInt(v -> v * " + i
                        + ").sum();\n  }\n\n")
                .collect(Collectors.joining());
        for (int i = 0; i < files; i++) {
            String source =
                    "class Page" + i + " {\n  TranslatorInterface t;\n  String title() { return t.translate(\"page" + i
                            + ".title\") + t.t(\"app\", \"page" + i + ".body\", 1); }\n" + filler + "}\n";
            Support.write(project.resolve("src/main/java/p" + i / 100 + "/Page" + i + ".java"), source.getBytes(UTF_8));
        }
        String catalog = IntStream.range(1, 2 * files)
                .mapToObj(i -> "\"page" + i / 2 + (i % 2 == 0 ? ".title" : ".body") + "\": \"Text " + i + "\"")
                .collect(Collectors.joining(",\n", "{", "}"));
        for (String language : LANGUAGES) {
            Support.write(
                    project.resolve("src/main/resources/messages/" + language + "/app.json"), catalog.getBytes(UTF_8));
        }
    }
}
