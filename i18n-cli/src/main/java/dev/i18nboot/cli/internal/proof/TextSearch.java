package dev.i18nboot.cli.internal.proof;

import static java.util.Objects.requireNonNull;

import dev.i18nboot.CatalogException;
import dev.i18nboot.cli.internal.build.TextFile;
import dev.i18nboot.cli.internal.build.Workspace;
import dev.i18nboot.cli.internal.source.PartialText;
import dev.i18nboot.internal.names.MessageIds;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.unbescape.html.HtmlEscape;

/** Searches every text file of the build for the ids that are still open. */
final class TextSearch {

    /** A larger file is data or a bundle of scripts. It is searched piece by piece, for whole ids only. */
    private static final int LARGE = 4 << 20;

    private static final int OVERLAP = 4096;
    private static final char UNDECODED = 0xFFFD;

    /** How one message includes another, in Bean Validation, i18next and Vue I18n. */
    private static final Pattern INCLUDED = Pattern.compile("(?:\\{|\\$t\\(|@:)([\\p{L}\\p{N}_.:-]++)");

    private static final Pattern ATTRIBUTE = Pattern.compile("!?([a-z]\\w{0,60})");

    /** What became of a file. */
    private enum Outcome {
        SEARCHED,
        LARGE,
        BINARY,
        CATALOG,
        UNREADABLE
    }

    private final Workspace workspace;
    private final OpenIds open;

    /** The open ids by what is looked for: each itself, and the id that a front end would ask for. */
    private final Map<String, List<String>> byNeedle = new HashMap<>();

    private final Map<String, List<String>> byStem = new HashMap<>();
    private final IdSearch search;
    private final Set<Path> catalogs;
    private final CatalogCopies copies;
    private final Set<PartialText> tried = ConcurrentHashMap.newKeySet();
    private final Map<Path, Outcome> outcomes = new ConcurrentHashMap<>();

    TextSearch(Workspace workspace, OpenIds open, Set<String> allIds) {
        this.workspace = workspace;
        this.open = open;
        for (String id : open.ids()) {
            Stream.of(id, Stems.withoutLayout(id))
                    .filter(Objects::nonNull)
                    .forEach(needle -> byNeedle.computeIfAbsent(IdSearch.plain(needle), key -> new ArrayList<>())
                            .add(id));
            Stems.of(id)
                    .forEach(stem -> byStem.computeIfAbsent(stem, key -> new ArrayList<>())
                            .add(id));
        }
        this.search = new IdSearch(byNeedle.keySet(), allIds);
        this.catalogs = workspace.catalogFiles();
        Map<Path, Long> files = workspace.build().files().sizes();
        this.copies = new CatalogCopies(workspace.build().root(), files.keySet(), catalogs);
        List.copyOf(files.entrySet()).parallelStream()
                .forEach(file -> outcomes.put(file.getKey(), visit(file.getKey(), file.getValue())));
        workspace.build().files().unreadable().forEach(path -> outcomes.put(path, Outcome.UNREADABLE));
    }

    private Outcome visit(Path file, long size) {
        String name = workspace.asked().shown(file);
        try {
            Charset encoding = TextFile.encodingOf(file);
            if (encoding == null) {
                return Outcome.BINARY;
            }
            if (catalogs.contains(file)) {
                INCLUDED.matcher(TextFile.read(file).text())
                        .results()
                        .forEach(id -> open.keep(id.group(1), "a message in " + name + " includes it"));
                return Outcome.CATALOG;
            }
            if (size > LARGE) {
                searchInPieces(file, encoding, name);
                return Outcome.LARGE;
            }
            TextFile content = TextFile.read(file);
            // One stray byte makes a file of UTF-8 count as windows-1252.
            String whole = content.notUnicode() == null
                    ? content.text()
                    : content.text() + "\n" + new String(Files.readAllBytes(file), encoding);
            String text = CatalogCopies.isReport(whole) ? "" : copies.searchable(file, whole);
            searchText(text, name);
            return text.equals(whole) ? Outcome.SEARCHED : Outcome.CATALOG;
        } catch (IOException | CatalogException e) {
            return Files.exists(file) ? Outcome.UNREADABLE : Outcome.SEARCHED;
        }
    }

    private void searchInPieces(Path file, Charset encoding, String name) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] piece = new byte[LARGE / 16];
            // The first bytes tell the byte order of UTF-16, so they stay.
            int kept = 0;
            for (int read = in.readNBytes(piece, 0, piece.length);
                    read > 0;
                    read = in.readNBytes(piece, kept, piece.length - kept)) {
                int length = kept + read;
                String text = new String(piece, 0, length, encoding);
                searchIds(text, name);
                if (text.lastIndexOf(UNDECODED, text.length() - 4) > 8) {
                    searchIds(new String(piece, 0, length, TextFile.LEGACY), name);
                }
                kept = Math.min(length, OVERLAP);
                System.arraycopy(piece, length - kept + 4, piece, 4, Math.max(0, kept - 4));
            }
        }
    }

    private void searchIds(String text, String name) {
        search.search(
                text,
                needle -> requireNonNull(byNeedle.get(needle)).forEach(id -> open.keep(id, "it stands in " + name)));
    }

    private void searchText(String text, String name) {
        searchIds(text, name);
        if (text.indexOf('\\') >= 0 || text.indexOf('&') >= 0 || text.contains("''")) {
            searchIds(
                    org.unbescape.javascript.JavaScriptEscape.unescapeJavaScript(HtmlEscape.unescapeHtml(text))
                            .replace("''", "'"),
                    name);
        }
        Fragments fragments = new Fragments(text);
        for (PartialText shape : fragments.shapes) {
            if (tried.add(shape)) {
                open.keepEach(id -> shape.fits(id) ? "it fits " + shape + " in " + name : null);
            }
        }
        for (String quoted : fragments.quoted) {
            byStem.getOrDefault(quoted, List.of()).stream()
                    .filter(id -> fragments.quoted.contains(id.substring(quoted.length() + 1)))
                    .forEach(id -> open.keep(id, "both its halves stand in " + name));
            Matcher attribute = ATTRIBUTE.matcher(quoted);
            if (attribute.matches()) {
                open.keep(MessageIds.ofAttribute(attribute.group(1)), "it is the label of " + quoted + " in " + name);
            }
        }
    }

    private List<Path> files(Outcome outcome) {
        return outcomes.entrySet().stream()
                .filter(each -> each.getValue() == outcome)
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    List<Path> unreadable() {
        return files(Outcome.UNREADABLE);
    }

    /** What was searched and what was not, for a report. */
    String summary() {
        String root = workspace.asked().shown(workspace.build().root());
        Set<String> folders = workspace.build().files().passedOver();
        int large = files(Outcome.LARGE).size();
        return "Text files searched" + (root.isEmpty() ? "" : " in " + root) + ": "
                + (files(Outcome.SEARCHED).size() + large)
                + (large == 0 ? "" : " (" + large + " over " + (LARGE >> 20) + " MB, for whole ids only)")
                + ". Passed over: " + files(Outcome.CATALOG).size() + " catalogs and reports, "
                + files(Outcome.BINARY).size() + " binary files"
                + (unreadable().isEmpty() ? "" : ", " + unreadable().size() + " unreadable")
                + (folders.isEmpty() ? "" : ", and the folders " + String.join(", ", folders)) + ".";
    }
}
