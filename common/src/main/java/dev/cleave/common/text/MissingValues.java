package dev.cleave.common.text;

import java.util.List;

/** The words that stand for no value, in any case. A cell comes without the blanks around it. */
public final class MissingValues {

    private static final List<String> ANYWHERE = List.of("na", "n/a", "nan", "null", "#n/a", "#n/a n/a", "<na>", "\\n");

    private static final List<String> AMONG_NUMBERS =
            List.of("none", "nat", "-nan", "–", "—", ".", "..", "...", ":", "?");

    private MissingValues() {}

    /** Whether a cell is missing whatever its column holds. */
    public static boolean isMissing(CharSequence cell) {
        return cell.isEmpty() || isOneOf(cell, ANYWHERE);
    }

    /** Also takes the words that could be categories in a column of text, but among numbers can only mean "none". */
    public static boolean isMissingAmongNumbers(CharSequence cell) {
        return isMissing(cell) || isOneOf(cell, AMONG_NUMBERS) || isRunOf('*', cell) || isRunOf('-', cell);
    }

    /** Fortran and climate archives fill the width of the cell with stars or dashes. */
    private static boolean isRunOf(char mark, CharSequence cell) {
        // Exports put an apostrophe before a dash, lest a spreadsheet take it for a formula.
        int start = cell.length() > 1 && cell.charAt(0) == '\'' ? 1 : 0;
        for (int i = start; i < cell.length(); i++) {
            if (cell.charAt(i) != mark) {
                return false;
            }
        }
        return true;
    }

    /** Allocates nothing, as it is asked of every cell that is not a number. */
    private static boolean isOneOf(CharSequence cell, List<String> words) {
        int length = cell.length();
        for (int word = 0; word < words.size(); word++) {
            if (words.get(word).length() == length && spells(cell, words.get(word))) {
                return true;
            }
        }
        return false;
    }

    private static boolean spells(CharSequence cell, String word) {
        for (int i = 0; i < word.length(); i++) {
            if (Character.toLowerCase(cell.charAt(i)) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
