package dev.i18nboot.internal.message;

import org.jspecify.annotations.Nullable;

/** A parsed message. Immutable, so threads share it without a lock. */
public final class CompiledMessage {

    private static final int ROOM_FOR_VALUES = 32;

    private final Node root;
    private final int capacity;

    CompiledMessage(Node root, int sourceLength) {
        this.root = root;
        this.capacity = Math.min(sourceLength, 96) + ROOM_FOR_VALUES;
    }

    static CompiledMessage fixed(String text) {
        return new CompiledMessage(new Node.Text(text), 0);
    }

    /** The text, if it is the same for all parameters; else null. */
    public @Nullable String constant() {
        return root instanceof Node.Text fixed ? fixed.text : null;
    }

    /** Throws {@link BrokenMessageException} if the scope is strict and a value has the wrong type. */
    public String format(Scope scope) {
        StringBuilder out = new StringBuilder(capacity);
        root.append(out, scope);
        return out.toString();
    }
}
