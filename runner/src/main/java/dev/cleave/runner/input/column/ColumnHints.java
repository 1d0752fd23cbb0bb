package dev.cleave.runner.input.column;

import dev.cleave.runner.input.cell.Kind;
import dev.cleave.runner.input.cell.NumberParser.Form;
import dev.cleave.runner.input.table.ColumnNames;
import java.util.Set;

/** What a numeric column's name and course say about whether it is a measurement. */
final class ColumnHints {

    /** Fewer rows than this can count up or step evenly by chance. */
    private static final int FEWEST_TELLING_ROWS = 5;

    private static final Set<String> TIME_NAMES =
            Set.of("timestamp", "datetime", "date", "year", "unixtime", "datum", "jahr", "fecha", "año", "année");

    /** These also name durations, so the numbers must be in order too. */
    private static final Set<String> ORDERED_TIME_NAMES = Set.of(("time ts epoch unix yr quarter month week day hour"
                    + " minute second seconds sec ms millis elapsed elapsedtime period step zeit temps tiempo")
            .split(" ", -1));

    private static final Set<String> CALENDAR_PARTS =
            Set.of("quarter", "month", "week", "day", "hour", "minute", "second");
    private static final Set<String> INDEX_NAMES =
            Set.of("index", "idx", "row", "rownumber", "rowid", "#", "no", "nr", "id", "key");

    private final String name;
    private final String folded;
    private final String stem;
    private final ColumnProfile profile;
    private final boolean first;

    ColumnHints(String name, ColumnProfile profile, boolean first) {
        this.name = name;
        this.folded = ColumnNames.fold(name);
        this.stem = ColumnNames.fold(name.substring(0, stemLength(name)));
        this.profile = profile;
        this.first = first;
    }

    /** The "time" of "time (s)" and "time_ms". */
    private static int stemLength(String name) {
        for (int i = 1; i < name.length(); i++) {
            if (!Character.isLetter(name.charAt(i))) {
                return i;
            }
        }
        return name.length();
    }

    boolean isNamedTime() {
        return TIME_NAMES.contains(folded)
                || (isNamedLikeTime() && profile.isOrdered() && NumericTimes.isEpoch(profile));
    }

    boolean isTime() {
        if (isNamedTime()) {
            return true;
        }
        if (isNamedLikeTime()) {
            // A column such as "time_spent" is left as data unless it stands first, where times do.
            return profile.isOrdered() && (first || ORDERED_TIME_NAMES.contains(folded) || profile.hasEvenSteps());
        }
        if (!first || profile.count(Kind.NUMBER) < FEWEST_TELLING_ROWS || profile.isCounter()) {
            return false;
        }
        boolean years = profile.isWithin(1000, 2200) && profile.isWhole();
        boolean nameless = folded.isEmpty() || folded.equals("x");
        boolean stamps = NumericTimes.isRecentEpoch(profile) && profile.neverFalls();
        return stamps || (profile.hasEvenSteps() && (years || nameless)) || (nameless && years && profile.neverFalls());
    }

    private boolean isNamedLikeTime() {
        // A capital T is as often a temperature.
        boolean lone =
                stem.equals("t") && name.startsWith("t") && (name.length() == 1 || !Character.isDigit(name.charAt(1)));
        return lone
                || TIME_NAMES.contains(stem)
                || ORDERED_TIME_NAMES.contains(stem)
                || ORDERED_TIME_NAMES.contains(folded)
                || folded.endsWith("timestamp")
                || folded.endsWith("time")
                || folded.endsWith("date")
                || folded.endsWith("year")
                || name.endsWith("_at");
    }

    /** Whether the column has this name, and bare whole numbers in this range. */
    boolean isPlain(String wanted, int least, int most) {
        return folded.equals(wanted)
                && profile.count(Form.PLAIN) == profile.filled()
                && profile.isWhole()
                && profile.isWithin(least, most);
    }

    /** Such as the month beside a year. */
    boolean isCalendarPart() {
        return CALENDAR_PARTS.contains(folded) && profile.isWhole() && profile.isWithin(0, 60);
    }

    /** A data frame's index keeps its numbers when the rows are sorted or filtered. */
    boolean isRowNumber(boolean besideNamedColumns) {
        if (folded.equals("unnamed:0")
                || folded.equals("indexlevel0")
                || (first && folded.isEmpty() && besideNamedColumns)) {
            return profile.isWhole();
        }
        if (INDEX_NAMES.contains(folded) || (first && folded.isEmpty() && profile.isCounter())) {
            return profile.isWhole() && profile.neverFalls();
        }
        return profile.isCounter() && profile.count(Kind.NUMBER) >= FEWEST_TELLING_ROWS;
    }

    /** Whether the column is an axis even if that leaves no numbers to segment. */
    boolean leads() {
        return first || TIME_NAMES.contains(folded);
    }
}
