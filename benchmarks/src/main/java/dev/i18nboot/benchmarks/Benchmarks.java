package dev.i18nboot.benchmarks;

import java.util.List;

/** Prints the tables of docs/performance.md. Arguments name the parts to run; the default is all but {@code database}. */
public final class Benchmarks {

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        List<String> parts = arguments.length == 0
                ? List.of("messages", "bundles", "loading", "reload", "start", "extract")
                : List.of(arguments);
        System.out.printf(
                "Java %s, %d cores%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        for (String part : parts) {
            System.out.println();
            switch (part) {
                case "messages" -> MessageReport.print();
                case "bundles", "page" -> BundleReport.print(part.equals("page"));
                case "loading" -> LoadingReport.print();
                case "start" -> StartReport.print();
                case "extract" -> ExtractReport.print();
                case "reload" -> ReloadReport.print();
                case "database" -> DatabaseReport.print();
                default ->
                    throw new IllegalArgumentException("There is no part \"" + part
                            + "\". Use messages, bundles, page, loading, reload, database, start or extract.");
            }
        }
    }
}
