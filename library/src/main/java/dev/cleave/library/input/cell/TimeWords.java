package dev.cleave.library.input.cell;

/** The words that dates and times are written with. */
public final class TimeWords {

    /** In English, German, French, Spanish, Italian, Portuguese and Dutch, where the English is not a fit. */
    private static final String[][] MONTHS = {
        {"january", "janvier", "enero", "gennaio", "janeiro", "januari", "jänner"},
        {"february", "février", "febrero", "febbraio", "fevereiro", "februari"},
        {"march", "märz", "mrz", "mars", "marzo", "março", "maart", "mrt"},
        {"april", "avril", "abril", "aprile"},
        {"mayo", "maio", "maggio", "mei"},
        {"june", "junio", "juin", "giugno", "junho"},
        {"july", "julio", "juillet", "luglio", "julho"},
        {"augustus", "août", "agosto"},
        {"september", "septembre", "septiembre", "settembre", "setembro"},
        {"october", "oktober", "octobre", "octubre", "ottobre", "outubro"},
        {"november", "novembre", "noviembre", "novembro"},
        {"december", "dezember", "décembre", "diciembre", "dicembre", "dezembro"}
    };

    private static final String[] WEEKDAYS = {
        "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"
    };

    private static final int SHORTEST_ABBREVIATION = 3;

    static final int NO_ZONE = Integer.MIN_VALUE;

    private TimeWords() {}

    /** The month from 1 that a lower-case word names or abbreviates, or 0. */
    public static int month(String word) {
        for (int month = 0; month < MONTHS.length; month++) {
            if (abbreviates(word, MONTHS[month])) {
                return month + 1;
            }
        }
        return 0;
    }

    /** Whether a word adds nothing to the numbers around it. */
    static boolean isFiller(String word) {
        return switch (word) {
            case "st", "nd", "rd", "th", "of", "at", "de", "uhr", "年", "月", "日", "년", "월", "일" -> true;
            default -> abbreviates(word, WEEKDAYS);
        };
    }

    /** Hours east of Greenwich, or {@link #NO_ZONE}. */
    static int zone(String word) {
        return switch (word) {
            case "z", "utc", "gmt", "wet" -> 0;
            case "cet", "bst", "west", "mez" -> 1;
            case "cest", "eet", "mesz" -> 2;
            case "eest", "msk" -> 3;
            case "jst", "kst" -> 9;
            case "aest" -> 10;
            case "aedt" -> 11;
            case "edt" -> -4;
            case "est", "cdt" -> -5;
            case "cst", "mdt" -> -6;
            case "mst", "pdt" -> -7;
            case "pst" -> -8;
            default -> NO_ZONE;
        };
    }

    private static boolean abbreviates(String word, String[] names) {
        for (String name : names) {
            if (word.length() >= SHORTEST_ABBREVIATION && name.charAt(0) == word.charAt(0) && name.startsWith(word)) {
                return true;
            }
        }
        return false;
    }
}
