package dev.i18nboot.internal.message;

import static java.util.Objects.requireNonNull;

import java.util.List;

/** A part of a parsed message. Nodes are immutable and know no locale. */
abstract class Node {

    abstract void append(StringBuilder out, Scope scope);

    /** Fixed text. */
    static final class Text extends Node {

        final String text;

        Text(String text) {
            this.text = text;
        }

        @Override
        void append(StringBuilder out, Scope scope) {
            out.append(text);
        }
    }

    /** Several parts in a row. */
    static final class Sequence extends Node {

        final Node[] parts;

        private Sequence(Node[] parts) {
            this.parts = parts;
        }

        static Node of(List<Node> parts) {
            return switch (parts.size()) {
                case 0 -> new Text("");
                case 1 -> parts.get(0);
                default -> new Sequence(parts.toArray(Node[]::new));
            };
        }

        @Override
        void append(StringBuilder out, Scope scope) {
            for (Node part : parts) {
                part.append(out, scope);
            }
        }
    }

    /** The {@code #} in a plural's branch. */
    static final class PluralNumber extends Node {

        @Override
        void append(StringBuilder out, Scope scope) {
            scope.formats.number().append(out, requireNonNull(scope.pluralNumber));
        }
    }
}
