package dev.i18nboot.internal.message;

import static java.util.Objects.requireNonNull;

/** A part of a parsed message. Nodes are immutable and know no locale. */
abstract class Node extends CompiledMessage {

    /** Fixed text. */
    static final class Text extends Node {

        final String text;

        Text(String text) {
            this.text = text;
        }

        @Override
        public String format(Scope scope) {
            return text;
        }

        @Override
        public String constant() {
            return text;
        }
    }

    /** The {@code #} in a plural's branch. */
    static final class PluralNumber extends Node {

        static final PluralNumber INSTANCE = new PluralNumber();

        @Override
        public String format(Scope scope) {
            return scope.formats.number().format(requireNonNull(scope.pluralNumber));
        }
    }
}
