package dev.cleave.spark;

import dev.cleave.api.InvalidDataException;
import dev.cleave.common.text.MissingValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** The distinct texts of one column of one series, in order of first appearance. */
final class Symbols {

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");
    private static final int LONGEST_QUOTED = 60;

    private final Map<String, Integer> codes = new HashMap<>();
    private final List<String> texts = new ArrayList<>();
    private long characters;

    int code(String text) {
        return codes.computeIfAbsent(text, absent -> {
            texts.add(text);
            characters += text.length();
            return texts.size() - 1;
        });
    }

    List<String> texts() {
        return texts;
    }

    long characters() {
        return characters;
    }

    /**
     * Replaces the codes with the numbers that their texts spell, unless most of them are words.
     *
     * @return whether it did
     * @throws InvalidDataException at a stray word among numbers
     */
    boolean turnIntoNumbers(String column, double[] cells) {
        double[] numbers = new double[texts.size()];
        boolean[] isWord = new boolean[texts.size()];
        for (int code = 0; code < numbers.length; code++) {
            String text = texts.get(code).strip();
            numbers[code] = NUMBER.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
            isWord[code] = Double.isNaN(numbers[code]) && !MissingValues.isMissingAmongNumbers(text);
        }
        int lead = 0;
        for (double cell : cells) {
            if (!Double.isNaN(cell) && isWord[(int) cell]) {
                lead--;
            } else if (!Double.isNaN(cell) && !Double.isNaN(numbers[(int) cell])) {
                lead++;
            }
        }
        if (lead < 0) {
            return false;
        }
        for (int row = 0; row < cells.length; row++) {
            if (!Double.isNaN(cells[row])) {
                int code = (int) cells[row];
                if (isWord[code]) {
                    throw strayWord(row, column, texts.get(code));
                }
                cells[row] = numbers[code];
            }
        }
        return true;
    }

    private static InvalidDataException strayWord(int row, String column, String word) {
        String shown = word.length() > LONGEST_QUOTED ? word.substring(0, LONGEST_QUOTED) + "..." : word;
        return new InvalidDataException(
                row, "column '" + column + "' has '" + shown + "' among numbers; correct it or leave the cell empty");
    }
}
