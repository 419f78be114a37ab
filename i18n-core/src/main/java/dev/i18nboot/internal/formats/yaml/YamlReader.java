package dev.i18nboot.internal.formats.yaml;

import dev.i18nboot.internal.document.CatalogSink;
import dev.i18nboot.internal.document.Entry;
import dev.i18nboot.internal.formats.shared.CatalogInput;
import dev.i18nboot.internal.formats.shared.KeyPath;
import dev.i18nboot.internal.language.Language;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads YAML, with or without Rails' language key at the root. */
public final class YamlReader {

    /** The header that holds the language key. */
    static final String ROOT = "yaml.root";

    /** With a group's id after it, the header that holds the comments above that group. */
    static final String GROUP_NOTES = "yaml.notes.";

    /** The extra that holds a scalar which was written without quotes, so that {@code 3} stays a number to Rails. */
    static final String PLAIN = "yaml.plain";

    static final String TAG = "yaml.tag";

    private final CatalogInput input;
    private final CatalogSink sink;
    private final KeyPath path = new KeyPath();

    private YamlReader(CatalogInput input, CatalogSink sink) {
        this.input = input;
        this.sink = sink;
    }

    public static void read(CatalogInput input, CatalogSink sink) {
        YamlComposer composer = new YamlComposer(input, sink.keepsDetails());
        new YamlReader(input, sink).file(composer.compose());
        composer.comments.finish(sink);
    }

    private void file(YamlNode root) {
        boolean oneGroup = root.members.stream()
                        .allMatch(member -> member.value().text == null
                                || (member.value().plain && member.value().text.isEmpty()))
                && root.members.stream()
                                .map(YamlNode.Member::step)
                                .distinct()
                                .limit(2)
                                .count()
                        == 1;
        if (oneGroup
                && isOwnLanguage(root.members.get(0).step().toString(), input.language())
                && root.members.get(0).value().text == null) {
            sink.header(ROOT, root.members.get(0).step().toString());
            for (YamlNode.Member language : root.members) {
                groupNotes("", language);
                members(language.value(), null);
            }
            return;
        }
        root.members.stream()
                .filter(member -> member.value().text == null
                        && (oneGroup
                                ? isOwnLanguage(member.step().toString(), null)
                                : isOwnLanguage(member.step().toString(), input.language())))
                .findFirst()
                .ifPresent(member -> input.warn(
                        member.line(),
                        "the key " + member.step() + " looks like a language root, but it is "
                                + (oneGroup ? "not this file's language" : "not the only top-level key")
                                + ", so it stays part of the ids."));
        members(root, null);
    }

    /** Without a language of the file's own, any real language counts. */
    static boolean isOwnLanguage(String key, @Nullable Language own) {
        Language named = Language.parse(key);
        return named != null && (own == null ? named.isKnown() : named.isSameLanguage(own));
    }

    /** A merged mapping gives only the keys that are not taken yet. */
    private void members(YamlNode group, @Nullable Set<Object> taken) {
        for (YamlNode.Member member : group.members) {
            if (!isMerge(member) && (taken == null || taken.add(member.step()))) {
                member(member);
            }
        }
        List<YamlNode> merged = group.members.stream()
                .filter(YamlReader::isMerge)
                .map(YamlNode.Member::value)
                .flatMap(value ->
                        !value.members.isEmpty() && value.members.get(0).step() instanceof Integer
                                ? value.members.stream().map(YamlNode.Member::value)
                                : Stream.of(value))
                .toList();
        if (!merged.isEmpty()) {
            Set<Object> keys = taken != null
                    ? taken
                    : group.members.stream().map(YamlNode.Member::step).collect(Collectors.toSet());
            merged.forEach(mapping -> members(mapping, keys));
        }
    }

    private static boolean isMerge(YamlNode.Member member) {
        return member.merge() && member.value().text == null;
    }

    private void member(YamlNode.Member member) {
        YamlNode value = member.value();
        path.push(member.step());
        if (value.text == null) {
            groupNotes("." + path.id(), member);
            members(value, null);
        } else {
            Entry entry =
                    path.entry(value.text, member.line(), sink.keepsDetails()).notes(member.notes());
            if (sink.keepsDetails() && value.plain) {
                entry.extra(PLAIN, value.text);
            }
            sink.add(value.tag == null ? entry : entry.extra(TAG, value.tag));
        }
        path.pop();
    }

    private void groupNotes(String name, YamlNode.Member group) {
        if (!group.notes().isEmpty()) {
            sink.header(GROUP_NOTES + name, String.join("\n", group.notes()));
        }
    }
}
