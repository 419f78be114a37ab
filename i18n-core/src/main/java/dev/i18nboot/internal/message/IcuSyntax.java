package dev.i18nboot.internal.message;

import com.ibm.icu.text.MessagePattern;
import dev.i18nboot.internal.support.Excerpt;
import dev.i18nboot.internal.support.Limits;
import java.util.regex.Pattern;

/** Runs ICU's parser, with the limit on nesting and the wider parameter names. */
public final class IcuSyntax {

    private static final Pattern WIDE_NAME =
            Pattern.compile("\\{\\s*+[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_.-]*+(?=\\s*+[,}])");
    private static final Pattern BRANCHING =
            Pattern.compile(",\\s*+(?:plural|select|choice)", Pattern.CASE_INSENSITIVE);
    private static final int SAFE_BRANCHINGS = 200;

    private IcuSyntax() {}

    /**
     * Parses a message. The parts' indexes fit the given text, and all text must be taken from it: the pattern
     * holds a copy in which {@code {user.name}} reads {@code {user_name}}.
     *
     * @throws BrokenMessageException if ICU rejects it or it nests too deeply
     */
    public static MessagePattern parse(String text) {
        if (Limits.isTooLong(text)) {
            throw new BrokenMessageException(
                    "it is longer than the limit of " + Limits.describe(Limits.MESSAGE_BYTES), null);
        }
        if (BRANCHING.matcher(text).results().skip(SAFE_BRANCHINGS).findAny().isPresent()
                && braceDepth(text) > 2 * Limits.NESTING + 1) {
            throw tooDeep();
        }
        try {
            String narrowed = WIDE_NAME
                    .matcher(text)
                    .replaceAll(name -> name.group().replace('.', '_').replace('-', '_'));
            MessagePattern pattern = new MessagePattern(MessagePattern.ApostropheMode.DOUBLE_OPTIONAL).parse(narrowed);
            checkNesting(pattern);
            return pattern;
        } catch (BrokenMessageException e) {
            throw e;
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new BrokenMessageException(Excerpt.ofCause(e), e);
        } catch (StackOverflowError e) {
            throw tooDeep(); // quoted braces can hide the depth from the count above
        }
    }

    private static int braceDepth(String text) {
        int depth = 0;
        int deepest = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '{') {
                deepest = Math.max(deepest, ++depth);
            } else if (text.charAt(i) == '}' && depth > 0) {
                depth--;
            }
        }
        return deepest;
    }

    private static void checkNesting(MessagePattern pattern) {
        for (int i = 0; i < pattern.countParts(); i++) {
            MessagePattern.Part part = pattern.getPart(i);
            if (part.getType() == MessagePattern.Part.Type.MSG_START && part.getValue() > Limits.NESTING) {
                throw tooDeep();
            }
        }
    }

    private static BrokenMessageException tooDeep() {
        return new BrokenMessageException("it nests deeper than the limit of " + Limits.NESTING, null);
    }

    /** A part's text as it was written. */
    public static String textOf(MessagePattern.Part part, String text) {
        return text.substring(part.getIndex(), part.getLimit());
    }
}
