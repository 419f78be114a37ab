package dev.i18nboot.internal.message;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds each {@code {name}} and leaves all else alone. */
public final class SimpleCompiler {

    /** A placeholder, with its name as group 1. */
    public static final Pattern PLACEHOLDER = Pattern.compile("\\{([\\p{L}\\p{M}\\p{N}_.-]++)}");

    private SimpleCompiler() {}

    static CompiledMessage compile(String text) {
        List<Node> nodes = new ArrayList<>();
        Matcher placeholder = PLACEHOLDER.matcher(text);
        int from = 0;
        while (placeholder.find()) {
            if (placeholder.start() > from) {
                nodes.add(new Node.Text(text.substring(from, placeholder.start())));
            }
            nodes.add(new BareArgument(placeholder.group(1).intern()));
            from = placeholder.end();
        }
        if (from < text.length()) {
            nodes.add(new Node.Text(text.substring(from)));
        }
        return new CompiledMessage(Node.Sequence.of(nodes), text.length());
    }
}
