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
        List<String> texts = new ArrayList<>();
        Matcher placeholder = PLACEHOLDER.matcher(text);
        int from = 0;
        while (placeholder.find()) {
            texts.add(text.substring(from, placeholder.start()));
            nodes.add(BareArgument.named(placeholder.group(1)));
            from = placeholder.end();
        }
        texts.add(text.substring(from));
        return Sequence.of(texts, nodes);
    }
}
