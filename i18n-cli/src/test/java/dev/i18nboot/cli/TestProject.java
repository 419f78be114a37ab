package dev.i18nboot.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A project folder, and the command line run on it. */
record TestProject(Path root) {

    static final String MESSAGES = "src/main/resources/messages/";

    static final String RESOURCES = "src/main/resources/";

    record Result(int status, String out, String err) {}

    TestProject file(String name, String content) {
        LocalFiles.write(root.resolve(name), content.getBytes(UTF_8));
        return this;
    }

    TestProject resource(String name, String content) {
        return file(RESOURCES + name, content);
    }

    /** A template with one paragraph for each look-up, such as {@code hi(1)}. */
    TestProject page(String... lookUps) {
        return resource(
                "templates/page.html",
                Stream.of(lookUps)
                        .map(each -> "<p th:text=\"#{" + each + "}\"></p>\n")
                        .collect(Collectors.joining()));
    }

    TestProject java(String body) {
        return file("src/main/java/A.java", "class A { TranslatorInterface t; void m(String x) {\n" + body + "\n} }");
    }

    String read(String name) {
        return LocalFiles.text(root.resolve(name));
    }

    List<String> keys(String catalog) {
        return List.copyOf(LocalFiles.read(root.resolve(MESSAGES + catalog), FileFormat.ofFile(catalog), null)
                .byKey()
                .keySet());
    }

    /** In the arguments, @ stands for the project's folder. */
    Result run(String line) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String[] arguments = Stream.of((line + " --project @").split(" ", -1))
                .map(word -> word.replace("@", root.toString()))
                .toArray(String[]::new);
        return new Result(Main.run(out, err, arguments), out.toString(UTF_8), err.toString(UTF_8));
    }
}
