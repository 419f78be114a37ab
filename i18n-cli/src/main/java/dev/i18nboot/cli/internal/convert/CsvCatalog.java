package dev.i18nboot.cli.internal.convert;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.support.Excerpt;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;

/** A catalog as a sheet for translators. */
final class CsvCatalog {

    private static final List<String> COLUMNS = List.of("id", "context", "source", "text", "notes");

    /** What a spreadsheet would run as a formula, or turn into a number or date. An apostrophe before it keeps it text. */
    private static final Pattern NOT_TEXT =
            Pattern.compile("(?s)'*+(\\s*+[=+@-].*|[\\t\\r].*|[\\d.,/:%eE -]*\\d%?|(?i:true|false))");

    private CsvCatalog() {}

    static byte[] write(CatalogDocument document) {
        StringBuilder out = new StringBuilder("\uFEFF"); // without it, Excel does not take the file for UTF-8
        try (CSVPrinter sheet = new CSVPrinter(out, CSVFormat.EXCEL)) {
            sheet.printRecord(COLUMNS);
            for (Entry entry : document.entries()) {
                if (entry.status() != Entry.Status.OBSOLETE) {
                    sheet.printRecord(Stream.of(
                                    entry.id(),
                                    requireNonNullElse(entry.context(), ""),
                                    requireNonNullElse(entry.source(), ""),
                                    entry.servedText(),
                                    String.join("\n", entry.allNotes()))
                            .map(cell -> NOT_TEXT.matcher(cell).matches() ? "'" + cell : cell));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString().getBytes(UTF_8);
    }

    static CatalogDocument read(String name, String text) {
        CatalogDocument document = new CatalogDocument();
        Matcher header = Pattern.compile("(?im)^(?=.*\\btext\\b)(?=.*\\bid\\b)[^,;\\t\\n]*([,;\\t])")
                .matcher(text);
        if (text.isBlank()) {
            return document;
        }
        if (!header.find()) {
            throw new CatalogException(name, 1, "no row names the columns id and text", "Add that header row", null);
        }
        int skipped = (int)
                text.substring(0, header.start()).chars().filter(c -> c == '\n').count();
        int line = skipped + 1;
        try (CSVParser sheet = CSVFormat.EXCEL
                .builder()
                .setDelimiter(header.group(1))
                // Only if the header shows that habit: otherwise the spaces belong to the texts.
                .setIgnoreSurroundingSpaces(text.startsWith(" ", header.end()))
                .get()
                .parse(new StringReader(text.substring(header.start())))) {
            List<String> columns = null;
            for (CSVRecord row : sheet) {
                if (columns == null) {
                    columns = row.stream()
                            .map(title -> title.strip().toLowerCase(Locale.ROOT))
                            .toList();
                } else if (row.stream().anyMatch(cell -> !cell.isBlank())) {
                    document.add(entry(row, columns, name, line));
                }
                line = skipped + (int) sheet.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new CatalogException(
                    name,
                    line,
                    "this is not valid CSV: " + Excerpt.ofCause(e),
                    "Close the quote, and double a quote inside a cell",
                    e);
        }
        return document;
    }

    private static Entry entry(CSVRecord row, List<String> columns, String name, int line) {
        UnaryOperator<String> cell = column -> {
            String value = columns.contains(column) && columns.indexOf(column) < row.size()
                    ? row.get(columns.indexOf(column))
                    : "";
            return value.startsWith("'") && NOT_TEXT.matcher(value).matches() ? value.substring(1) : value;
        };
        if (cell.apply("id").isEmpty()
                || row.size() <= columns.indexOf("text")
                || row.stream().skip(columns.size()).anyMatch(extra -> !extra.isBlank())) {
            throw new CatalogException(
                    name,
                    line,
                    "this row has no id, or too few or too many cells",
                    "Give it an id, and quote a text that holds the separator",
                    null);
        }
        return new Entry(cell.apply("id"), cell.apply("text"), line)
                .notes(cell.apply("notes").lines().toList())
                .context(cell.apply("context").isEmpty() ? null : cell.apply("context"))
                .source(cell.apply("source").isEmpty() ? null : cell.apply("source"));
    }
}
