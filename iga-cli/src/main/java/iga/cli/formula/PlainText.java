package iga.cli.formula;

import java.util.Arrays;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A formula pasted from a paper, MATLAB or Python, rewritten in plain signs. It remembers where each came from. */
final class PlainText {
    private static final String TYPESET = "−–—‐‑‒﹣－×·⋅∙•∗÷∕⁄＋（）";
    private static final String PLAIN = "--------******///+()";
    private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
    private static final String LOWERED = "0123456789+-";
    private static final Pattern LIBRARY = Pattern.compile("(np|numpy|math|Math|sympy|sp)\\.(?=\\p{L})");

    private final StringBuilder text = new StringBuilder();
    private final int[] origins;
    private final BitSet afterLibrary = new BitSet();

    PlainText(String typed) {
        // No character becomes more than the five of "sqrt ".
        origins = new int[5 * typed.length() + 1];
        Arrays.fill(origins, typed.length());
        for (int index = 0; index < typed.length(); index++) {
            int prefix = libraryPrefix(typed, index);
            index += prefix;
            afterLibrary.set(text.length(), prefix > 0);
            String plain = plain(typed, index);
            Arrays.fill(origins, text.length(), text.length() + plain.length(), index);
            text.append(plain);
        }
    }

    static boolean isRaised(String typed, int index) {
        return index >= 0 && index < typed.length() && RAISED.indexOf(typed.charAt(index)) >= 0;
    }

    /** Returns the index in the typed text of an index in this one. */
    int origin(int index) {
        return origins[index];
    }

    /** Tells whether the name at an index of this text was typed after a library's, as in Math.E. */
    boolean followsLibrary(int index) {
        return afterLibrary.get(index);
    }

    @Override
    public String toString() {
        return text.toString();
    }

    private static int libraryPrefix(String typed, int index) {
        if (index > 0 && (Character.isLetterOrDigit(typed.charAt(index - 1)) || typed.charAt(index - 1) == '_')) {
            return 0;
        }
        Matcher prefix = LIBRARY.matcher(typed).region(index, typed.length());
        return prefix.lookingAt() ? prefix.end() - index : 0;
    }

    private static String plain(String typed, int index) {
        char sign = typed.charAt(index);
        if (TYPESET.indexOf(sign) >= 0) {
            return String.valueOf(PLAIN.charAt(TYPESET.indexOf(sign)));
        }
        if (isRaised(typed, index)) {
            return (isRaised(typed, index - 1) ? "" : "^(")
                    + LOWERED.charAt(RAISED.indexOf(sign))
                    + (isRaised(typed, index + 1) ? "" : ")");
        }
        boolean elementwise = sign == '.' && index + 1 < typed.length() && "*/^".indexOf(typed.charAt(index + 1)) >= 0;
        if (elementwise || Character.isSpaceChar(sign) || isInvisible(sign)) {
            return " ";
        }
        return switch (sign) {
            case '√' -> "sqrt ";
            case '≤' -> "<=";
            case '≥' -> ">=";
            case '≠' -> "!=";
            default -> String.valueOf(sign);
        };
    }

    /** The zero-width space, the word joiner and the byte-order mark come along from web pages. */
    private static boolean isInvisible(char sign) {
        return sign == 0x200B || sign == 0x2060 || sign == 0xFEFF;
    }
}
