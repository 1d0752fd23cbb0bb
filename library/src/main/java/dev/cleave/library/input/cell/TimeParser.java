package dev.cleave.library.input.cell;

import dev.cleave.library.input.InputSpec.DateOrder;
import dev.cleave.library.input.Kind;
import java.util.Locale;

/**
 * Reads the usual spellings of dates and times. A DateTimeFormatter takes one pattern, known beforehand, and makes
 * several objects for each cell; this takes them all in one scan and leaves the order of day and month open. Not
 * thread-safe.
 */
public final class TimeParser {

    public static final long INVALID = DateParts.INVALID;

    /** Room for a weekday, a month and a zone, all spelled out. */
    private static final int LONGEST = 80;

    private static final int ISO_LENGTH = "2024-01-31 23:59:59".length();

    /** As many as an int always holds, and as nanoseconds have. */
    private static final int MOST_DIGITS = 9;

    private static final int HOUR = 3600;
    private static final int DAY = 24 * HOUR;

    private final DateParts date = new DateParts();
    private char[] text = new char[0];
    private int at;
    private int end;
    private int clock;
    private int nanos;
    private int offset;
    private boolean dotted;
    private boolean negative;

    /** Returns DATE, CLOCK or WORD. */
    public Kind parse(Cell cell) {
        text = cell.array();
        end = cell.length();
        at = 0;
        clock = -1;
        nanos = 0;
        offset = 0;
        dotted = false;
        negative = false;
        date.clear();
        if (end > LONGEST || !(readIsoStart() || hasDigit())) {
            return Kind.WORD;
        }
        skipBrackets();
        while (at < end) {
            if (!readToken()) {
                return Kind.WORD;
            }
        }
        if (date.isEmpty()) {
            negative = text[0] == '-' && end > 1 && NumberParser.isDigit(text[1]);
            return clock < 0 ? Kind.WORD : Kind.CLOCK;
        }
        if (date.isMonthAndTwoDigits() && (clock >= 0 || !Character.isLetter(text[0]) || text[end - 3] != '-')) {
            // Jan-24 is how spreadsheets write a month; Jan 24 and 24-Jan are as likely days that lack their year.
            return Kind.WORD;
        }
        boolean real = date.epochDay(DateOrder.DMY) != INVALID
                || date.epochDay(DateOrder.MDY) != INVALID
                || date.epochDay(DateOrder.YMD) != INVALID;
        return real && clock <= DAY ? Kind.DATE : Kind.WORD;
    }

    /** The last time in whole seconds since 1970, or since midnight if it had no date; or {@link #INVALID}. */
    public long seconds(DateOrder order) {
        if (negative) {
            return -clock - (nanos > 0 ? 1L : 0L);
        }
        long day = date.isEmpty() ? 0 : date.epochDay(order);
        return day == INVALID ? INVALID : day * DAY + Math.max(clock, 0) - offset;
    }

    /** Those that follow the whole seconds, also in an elapsed time below zero. */
    public int nanos() {
        return negative && nanos > 0 ? 1_000_000_000 - nanos : nanos;
    }

    /** Seconds east of Greenwich, as the last time stated them. */
    public int offset() {
        return offset;
    }

    public boolean needsOrder() {
        return date.needsOrder();
    }

    public boolean hasShortYear() {
        return date.hasShortYear();
    }

    /** Whether the date had points between its numbers, which no country that puts the month first does. */
    public boolean isDotted() {
        return dotted;
    }

    /** Takes the commonest start, 2024-01-31 23:59:59, in one step; leaves any other to the tokens. */
    private boolean readIsoStart() {
        if (end < ISO_LENGTH || text[4] != '-' || text[7] != '-' || text[13] != ':' || text[16] != ':') {
            return false;
        }
        int century = pair(0);
        int year = pair(2);
        int month = pair(5);
        int day = pair(8);
        int hours = pair(11);
        int minutes = pair(14);
        int seconds = pair(17);
        boolean joined = text[10] == ' ' || text[10] == 'T';
        boolean ends = end == ISO_LENGTH || !NumberParser.isDigit(text[ISO_LENGTH]);
        if (!joined
                || !ends
                || (century | year | month | day | hours | minutes | seconds) < 0
                || minutes > 59
                || seconds > 60) {
            return false;
        }
        at = ISO_LENGTH;
        date.set(100 * century + year, month, day);
        return setClock(hours, minutes, seconds);
    }

    /** Logs write [2024-01-31 23:59:59], which blanks may divide into two cells. A list such as [1,2,3] is no date. */
    private void skipBrackets() {
        if (text[0] == '[' && end > 8 && ((text[5] == '-' && text[8] == '-') || text[3] == ':')) {
            at = 1;
        }
        if (text[end - 1] == ']' && (at > 0 || (end > 3 && text[2] == ':'))) {
            end--;
        }
    }

    /** The two digits at a place as a number, or -1. */
    private int pair(int place) {
        int tens = text[place] - '0';
        int ones = text[place + 1] - '0';
        return (tens | ones | (9 - tens) | (9 - ones)) < 0 ? -1 : 10 * tens + ones;
    }

    private boolean hasDigit() {
        for (int i = 0; i < end; i++) {
            if (NumberParser.isDigit(text[i])) {
                return true;
            }
        }
        return false;
    }

    private boolean readToken() {
        char c = text[at];
        if (NumberParser.isDigit(c)) {
            return readNumber();
        }
        if (Character.isLetter(c)) {
            return readWord();
        }
        at++;
        if (clock >= 0 && (c == '+' || c == '-') && (c == '+' || date.isWholeDate()) && digitsAhead() > 0) {
            return readOffset(c == '+' ? 1 : -1);
        }
        if (clock >= 0 && (c == '[' || c == '(' || (c == '/' && date.isWholeDate()))) {
            // A zone's name, after the offset that already says it all, or the end of an ISO 8601 interval.
            at = end;
            return true;
        }
        dotted |= c == '.' && clock < 0;
        return "-/., :".indexOf(c) >= 0 || (c == '@' && date.isWholeDate()) || Character.isSpaceChar(c);
    }

    private boolean readNumber() {
        int width = digitsAhead();
        if (width > MOST_DIGITS) {
            return false;
        }
        int value = take(width);
        if (clock < 0 && width <= 3 && peek() == ':') {
            return readClock(value);
        }
        if (clock < 0 && date.isWholeDate()) {
            // An hour alone, or ISO 8601's basic HHmm and HHmmss.
            int digits = width <= 2 ? value * 10_000 : width == 4 ? value * 100 : value;
            return width <= 6 && setClock(digits / 10_000, digits / 100 % 100, digits % 100);
        }
        return date.addNumber(value, width);
    }

    private boolean readClock(int hours) {
        int minutes = takeClockField();
        return setClock(hours, minutes, peek() == ':' ? takeClockField() : 0);
    }

    private int takeClockField() {
        at++;
        return digitsAhead() == 2 ? take(2) : -1;
    }

    private boolean setClock(int hours, int minutes, int seconds) {
        clock = hours * HOUR + minutes * 60 + seconds;
        if (peek() == '.' || peek() == ',') {
            at++;
            int width = digitsAhead();
            int kept = Math.min(width, MOST_DIGITS);
            nanos = take(kept);
            for (int i = kept; i < MOST_DIGITS; i++) {
                nanos *= 10;
            }
            at += width - kept;
        }
        return minutes >= 0 && minutes < 60 && seconds >= 0 && seconds <= 60;
    }

    private boolean readOffset(int sign) {
        int width = digitsAhead();
        if (width == 3 || width > 4) {
            return false;
        }
        int hours = take(Math.min(width, 2));
        int minutes = width == 4 ? take(2) : peek() == ':' ? takeClockField() : 0;
        offset = sign * (hours * HOUR + minutes * 60);
        return hours <= 18 && minutes >= 0 && minutes < 60;
    }

    private boolean readWord() {
        int start = at;
        while (at < end && Character.isLetter(text[at])) {
            at++;
        }
        char initial = Character.toLowerCase(text[start]);
        if (at - start == 1 && (initial == 't' || initial == 'z')) {
            return !date.isEmpty() || clock >= 0;
        }
        String word = new String(text, start, at - start).toLowerCase(Locale.ROOT);
        if (clock >= 0 && (word.equals("am") || word.equals("pm"))) {
            boolean fits = clock < 13 * HOUR;
            clock = clock % (12 * HOUR) + (initial == 'p' ? 12 * HOUR : 0);
            return fits;
        }
        if (clock >= 0 && TimeWords.zone(word) != TimeWords.NO_ZONE) {
            offset = offset == 0 ? TimeWords.zone(word) * HOUR : offset;
            return true;
        }
        if (word.equals("q") || word.equals("m") || word.equals("w")) {
            return date.addPeriod(initial);
        }
        int month = TimeWords.month(word);
        // Of a zone such as IST the offset is not known, but it does not matter to the steps between rows.
        boolean zone = clock >= 0 && at - start >= 3 && at - start <= 4 && text[at - 1] == 'T';
        return month == 0 ? zone || TimeWords.isFiller(word) : date.addMonth(month);
    }

    private char peek() {
        return at < end ? text[at] : 0;
    }

    private int digitsAhead() {
        return NumberParser.skipDigits(text, at, end) - at;
    }

    private int take(int digits) {
        int value = 0;
        for (int i = 0; i < digits; i++) {
            value = 10 * value + text[at++] - '0';
        }
        return value;
    }
}
