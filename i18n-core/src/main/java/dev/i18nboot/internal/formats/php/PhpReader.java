package dev.i18nboot.internal.formats.php;

import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.KeyPath;
import dev.i18nboot.internal.support.Limits;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the array that a Yii message file returns. Nothing is run, and any other code is an error. */
public final class PhpReader {

    /** The header that holds all that comes before {@code return}. */
    static final String PRELUDE = "php.prelude";

    private static final Pattern INDEX = Pattern.compile("0|[1-9][0-9]{0,8}");

    private final CatalogInput input;
    private final CatalogSink sink;
    private final PhpScanner php;
    private final KeyPath path = new KeyPath();

    private PhpReader(CatalogInput input, CatalogSink sink) {
        this.input = input;
        this.sink = sink;
        this.php = new PhpScanner(input, sink.keepsDetails());
    }

    public static void read(CatalogInput input, CatalogSink sink) {
        new PhpReader(input, sink).file();
    }

    private void file() {
        if (php.atEnd()) {
            return;
        }
        php.expect("<?php");
        while (php.accept("declare")) {
            declaration();
        }
        if (sink.keepsDetails()) {
            sink.header(PRELUDE, php.soFar());
            php.comments.take();
            php.comments.newLine();
        }
        boolean closed = php.accept("?>");
        if (!closed && !php.atEnd()) {
            php.expect("return");
            if (!array()) {
                throw php.unexpected("an array");
            }
            boolean ended = php.accept(";");
            if (!php.accept("?>") && !ended) {
                throw php.unexpected(";");
            }
        }
        if (!php.atEnd()) {
            throw php.unexpected("the end of the file");
        }
        php.comments.finish(sink);
    }

    private void declaration() {
        php.expect("(");
        do {
            if (!php.accept("strict_types") && !php.accept("ticks") && !php.accept("encoding")) {
                throw php.unexpected("strict_types");
            }
            php.expect("=");
            php.concatenation();
        } while (php.accept(","));
        php.expect(")");
        php.expect(";");
    }

    /** Reads an array if one comes next. */
    private boolean array() {
        boolean longSyntax = php.accept("array");
        if (longSyntax) {
            php.expect("(");
        } else if (!php.accept("[")) {
            return false;
        }
        if (path.depth() >= Limits.NESTING) {
            throw input.tooDeep(php.line());
        }
        String close = longSyntax ? ")" : "]";
        int index = 0;
        while (!php.accept(close)) {
            index = element(index);
            if (!php.accept(",")) {
                if (!php.accept(close)) {
                    throw php.unexpected("a comma or " + close);
                }
                break;
            }
        }
        return true;
    }

    /** Returns the index that the next element gets if it has no key. */
    private int element(int index) {
        int line = php.line();
        path.push(index);
        String first = value();
        if (first != null && php.accept("=>")) {
            path.pop();
            path.push(first);
            add(value(), line);
            return INDEX.matcher(first).matches() ? Math.max(index, Integer.parseInt(first) + 1) : index;
        }
        add(first, line);
        return index + 1;
    }

    /** The text that comes next, or null after reading a nested array. */
    private @Nullable String value() {
        if (array()) {
            return null;
        }
        return php.accept("null") ? "" : php.concatenation();
    }

    private void add(@Nullable String text, int line) {
        if (text != null) {
            Entry entry = path.entry(text, line, sink.keepsDetails());
            if (sink.keepsDetails()) {
                php.comments.giveTo(entry);
            }
            sink.add(entry);
        }
        path.pop();
    }
}
