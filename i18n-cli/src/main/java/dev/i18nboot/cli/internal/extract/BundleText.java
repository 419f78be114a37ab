package dev.i18nboot.cli.internal.extract;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.i18nboot.CatalogException;
import dev.i18nboot.internal.document.CatalogDocument;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.files.LocalFiles;
import dev.i18nboot.internal.formats.FileFormat;
import dev.i18nboot.internal.language.Language;
import dev.i18nboot.internal.support.InvalidValueException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A bundle's file as lines of bytes, so that an edit leaves every other byte as it is. */
final class BundleText {
    private static final Pattern LINE = Pattern.compile("[^\\r\\n]*+(?:\\r\\n?|\\n)|[^\\r\\n]++");

    private static final Pattern OFFER = Pattern.compile("\\s*+#\\s*+((?:[^\\s=\\\\]|\\\\.)++)\\s*+=");

    private final Path path;
    private final Charset encoding;
    private final String before;

    /** One character for each byte. A line that is removed becomes empty. */
    private final List<String> lines;

    private final Set<String> offered = new HashSet<>();

    BundleText(Path path, Charset encoding) {
        if (!Arrays.equals("a=\n".getBytes(encoding), "a=\n".getBytes(UTF_8))
                || encoding.name().matches("(?i).*(?:JIS|31j|Big5|GBK|GB18030).*")) {
            throw new InvalidValueException(
                    "Bundles in " + encoding + " cannot be edited line by line", "Save them as UTF-8");
        }
        this.path = path;
        this.encoding = encoding;
        this.before = Files.exists(path) ? new String(LocalFiles.bytes(path), ISO_8859_1) : "";
        if (before.indexOf(0) >= 0) {
            throw new CatalogException(
                    path.toString(),
                    0,
                    "it seems to be in UTF-16, and Spring reads it as " + encoding,
                    "Save it in that encoding",
                    null);
        }
        this.lines = new ArrayList<>(
                LINE.matcher(before).results().map(MatchResult::group).toList());
        lines.stream().map(BundleText::offeredKey).filter(Objects::nonNull).forEach(offered::add);
    }

    /** The key, as it is written, of a line such as {@code #key=text}. */
    private static @Nullable String offeredKey(String line) {
        Matcher key = OFFER.matcher(line);
        return key.lookingAt() ? key.group(1) : null;
    }

    void add(String key, String text, List<String> notes) {
        append(written(new Entry(key, text, 0).notes(notes)));
    }

    /** Adds the entry as a comment, which Spring passes over. Returns false if there is such a comment already. */
    boolean offer(String key, String text) {
        String line = "#" + written(new Entry(key, text, 0));
        boolean isNew = offered.add(requireNonNullElse(offeredKey(line), key));
        if (isNew) {
            append(line);
        }
        return isNew;
    }

    /** With the lines that continue it. The comments above it stay, since they may head a section. */
    void remove(Entry entry) {
        for (int i = entry.line() - 1; i < lines.size(); i++) {
            if (!continues(lines.set(i, ""))) {
                break;
            }
        }
    }

    void withdraw(String key) {
        String written = offeredKey("#" + written(new Entry(key, "", 0)));
        if (offered.remove(written)) {
            lines.replaceAll(line -> line.startsWith("#" + written + "=") ? "" : line);
        }
    }

    private static boolean continues(String line) {
        String content = line.replaceFirst("[\\r\\n]++$", "");
        return (content.length() - content.replaceFirst("\\\\++$", "").length()) % 2 == 1;
    }

    private void append(String added) {
        String end = before.contains("\r\n") ? "\r\n" : "\n";
        String last = lines.stream()
                .filter(line -> !line.isEmpty())
                .reduce((first, second) -> second)
                .orElse(end);
        lines.add((last.endsWith("\n") || last.endsWith("\r") ? "" : end)
                + (continues(last) ? end : "")
                + added.replace("\n", end));
    }

    /** A file that has only escapes for other letters than ASCII's gets the same. */
    private String written(Entry entry) {
        CatalogDocument document = new CatalogDocument();
        document.add(entry);
        String text = new String(
                FileFormat.write(FileFormat.PROPERTIES, document, path.toString(), "", null, Language.of(Locale.US)),
                UTF_8);
        boolean escapes = before.contains("\\u") && before.chars().allMatch(c -> c < 128);
        CharsetEncoder encoder = encoding.newEncoder();
        String escaped = text.chars()
                .mapToObj(c -> c < 128 || (!escapes && (encoding.equals(UTF_8) || encoder.canEncode((char) c)))
                        ? String.valueOf((char) c)
                        : "\\u" + HexFormat.of().toHexDigits((char) c))
                .collect(Collectors.joining());
        return new String(escaped.getBytes(encoding), ISO_8859_1);
    }

    /** Null if nothing has changed. */
    @Nullable
    Runnable saver(boolean beside) {
        String after = String.join("", lines);
        return after.equals(before)
                ? null
                : () -> LocalFiles.write(beside ? Path.of(path + ".merged") : path, after.getBytes(ISO_8859_1));
    }
}
