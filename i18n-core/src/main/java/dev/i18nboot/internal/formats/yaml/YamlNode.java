package dev.i18nboot.internal.formats.yaml;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A YAML scalar, mapping or sequence. An alias is the node that it names, so sizes count what it expands to. */
final class YamlNode {

    /** What one entry costs beside its text, so that an alias to many tiny ones counts for something. */
    private static final int NODE_WEIGHT = 32;

    /** A key, or an {@code Integer} in a sequence, with its value. A merge is YAML's {@code <<}. */
    record Member(Object step, YamlNode value, int line, boolean merge, List<String> notes) {}

    /** Null for a mapping or sequence. */
    final @Nullable String text;

    final boolean plain;
    final @Nullable String tag;
    final List<Member> members;

    private double nodes = 1;
    private double characters;
    private double aliasedNodes;
    private int depth;

    YamlNode(@Nullable String text, boolean plain, @Nullable String tag) {
        this.text = text;
        this.plain = plain;
        this.tag = tag;
        this.members = text == null ? new ArrayList<>() : List.of();
        this.characters = text == null ? 0 : text.length();
    }

    void add(Member member, boolean alias) {
        YamlNode value = member.value;
        members.add(member);
        nodes += value.nodes;
        characters += value.characters + value.nodes * (member.step instanceof String key ? key.length() : 1);
        aliasedNodes += alias ? value.nodes : value.aliasedNodes;
        depth = Math.max(depth, value.depth + 1);
    }

    boolean expandsPast(long limit) {
        return aliasedNodes > 0 && characters + NODE_WEIGHT * aliasedNodes > (double) limit;
    }

    int depth() {
        return depth;
    }
}
