package dev.cleave.library.input.schema;

import dev.cleave.common.text.NameFolding;
import dev.cleave.library.input.Kind;
import java.util.Set;
import java.util.regex.Pattern;

/** A column, and what its name and its profile say of it. */
public final class Column {

    /** Fewer rows than this can count up or step evenly by chance. */
    private static final int FEWEST_TELLING_ROWS = 5;

    /** Numbers that merely rise, with no name to say why, need this many: by chance, one order in 3.6 million does. */
    private static final int FEWEST_RISING_ROWS = 10;

    private static final Set<String> TIME_NAMES =
            Set.of("timestamp datetime date year unixtime datum jahr yyyymmdd fecha año année".split(" ", -1));

    /** These also name durations, so the numbers must be in order too. */
    private static final Set<String> ORDERED_TIME_NAMES = Set.of(("time ts epoch unix yr quarter month week day hour"
                    + " minute second seconds sec ms millis elapsed elapsedtime period yearmonth yearweek step zeit temps tiempo")
            .split(" ", -1));

    private static final Set<String> CALENDAR_PARTS =
            Set.of("quarter", "month", "week", "day", "hour", "minute", "second");

    /** These say when a row was, and so never name a series. */
    private static final Pattern PARTS_OF_TIME = Pattern.compile(
            "(year|quarter|season|seas|month|week|day|date|hour|minute|second|period|interval|slot|step)(s|of.*|no|number|name)?"
                    + "|yr|qtr|mo|mon|mnth|wk|dy|doy|weekday|hr|hh|min|(n|u|nano|micro|milli)?sec(ond)?s?|.*period");

    private static final Pattern POSITIONS = Pattern.compile("x|pos|position|bp|coordinate");
    private static final Pattern STARTS = Pattern.compile("(chrom|bin|window)?(start|begin)(pos|position|bp)?|from");
    private static final Pattern ENDS = Pattern.compile("(chrom|bin|window)?(end|stop)(pos|position|bp)?|to");
    private static final Pattern REVISIONS =
            Pattern.compile("(git)?(commit|sha|hash|revision|rev|version|build|tag)(id|sha|hash|number|no)?");
    private static final Pattern CHROMOSOMES = Pattern.compile("chr|chrom|chromosome|contig");
    private static final Pattern IDENTIFIERS = Pattern.compile("(?i:(.*[ _.])?(id|code))|.*[a-z]I[Dd]");

    private static final Set<String> INDEX_NAMES =
            Set.of("index", "idx", "row", "rownumber", "rowid", "#", "no", "nr", "id", "key");

    /** What follows the "time" of "time (s)" and "time_ms". */
    private static final Pattern STEM_END = Pattern.compile("(?<=.)\\P{L}");

    private static final Pattern TIME_ENDINGS = Pattern.compile(".*(timestamp|time|date|datum|year)");
    private static final Pattern STEPS =
            Pattern.compile("(.*[a-z/.])?step|iter|iteration|batch(idx|index)?|episode|frame|tick");
    private static final Pattern DURATIONS = Pattern.compile(
            ".*(duration|elapsed|took|runtime|latency|uptime|lap|pace|length|spent|wait|delay|cpu|wall|total|dauer).*");
    private static final Pattern SOURCES = Pattern.compile(
            ".*(dev|device|sensor|host|node|gpu|cpu|core|iface|interface|disk|channel|station|probe|meter|container|pod|instance|server)(id|name|no|index)?|index|id");

    final int index;
    final ColumnProfile profile;
    final NumberCourse course;
    private final String name;
    private final String folded;
    private final String stem;

    /** Whether it stands where an axis does: first of the numbers, or second after a count of the rows. */
    private final boolean first;

    public Column(int index, String name, ColumnProfile profile, boolean first) {
        this.index = index;
        this.name = name;
        // Archives put # before a name for "number of the", and before the first name of a comment.
        this.folded = NameFolding.fold(name.length() > 1 && name.startsWith("#") ? name.substring(1) : name);
        this.stem = NameFolding.fold(STEM_END.split(name, 2)[0]);
        this.profile = profile;
        this.course = profile.course();
        this.first = first;
    }

    /** Whether the name is that of a device. Numbers under a name such as "cpu" may as well be its readings. */
    public boolean namesSources() {
        return SOURCES.matcher(folded).matches();
    }

    boolean namesSteps() {
        return STEPS.matcher(folded).matches();
    }

    boolean namesDurations() {
        return DURATIONS.matcher(folded).matches();
    }

    /** Whether the numbers can stand for the time wherever they are: steps that are counted, even ones in any order, or bare epoch times. */
    boolean isTimeAnywhere() {
        boolean counted = namesSteps() && course.isWhole() && course.isOrdered();
        boolean shuffled = (namesSteps() || isNamedLikeTime()) && course.isGrid() && !course.isOrdered();
        return isLong()
                && (counted || shuffled || (isNameless() && course.ticksPerSecond(true) > 0 && course.hasEvenSteps()));
    }

    boolean isNamedTime() {
        boolean vouched = course.isOrdered() || folded.matches("t|ts|time|epoch|.*timestamp");
        boolean named = (isNamedLikeTime() && vouched) || folded.endsWith("timestamps");
        return TIME_NAMES.contains(folded) || (named && course.ticksPerSecond(false) > 0);
    }

    /** Whether the numbers are epoch times, however few. Sizes in bytes are as large, but have names and uneven steps. */
    boolean holdsEpochTimes() {
        return course.runsLikeEpochTimes()
                && (isNameless() || isNamed(".*(times|dates)") || (profile.filled() > 2 && course.isGrid()));
    }

    boolean isTime() {
        if (isNamedTime()) {
            return true;
        }
        if (isNamedLikeTime()) {
            if (isLong() && course.isWholeCount() && (folded.equals("t") || ORDERED_TIME_NAMES.contains(folded))) {
                return true;
            }
            // A column such as "time_spent" is left as data unless it stands first, where times do.
            return course.isOrdered()
                    && !holdsLevels()
                    && (first || isDecimalYear() || ORDERED_TIME_NAMES.contains(folded) || course.hasEvenSteps());
        }
        if (!first || profile.count(Kind.NUMBER) < FEWEST_TELLING_ROWS || profile.isCounter()) {
            return false;
        }
        boolean years = course.isWithin(1000, 2200) && course.isWhole();
        boolean nameless = folded.isEmpty() || folded.equals("x");
        boolean stamps = course.ticksPerSecond(true) > 0 && course.neverFalls();
        return stamps || (course.hasEvenSteps() && (years || nameless)) || (nameless && years && course.isOrdered());
    }

    boolean isNamedLikeTime() {
        // A capital T is as often a temperature.
        boolean lone =
                stem.equals("t") && name.startsWith("t") && (name.length() == 1 || !Character.isDigit(name.charAt(1)));
        return lone
                || TIME_NAMES.contains(stem)
                || ORDERED_TIME_NAMES.contains(stem)
                || ORDERED_TIME_NAMES.contains(folded)
                || TIME_ENDINGS.matcher(folded).matches()
                || name.endsWith("_at");
    }

    public boolean namesTimes() {
        return isNamedLikeTime() || isPartOfTime();
    }

    /** Whether the folded name matches. */
    boolean isNamed(String pattern) {
        return folded.matches(pattern);
    }

    boolean isNameless() {
        return folded.isEmpty();
    }

    /** Whether the column has only whole numbers, in this range. */
    boolean isPlain(int least, int most) {
        return profile.count(Kind.NUMBER) == profile.filled() && course.isWhole() && course.isWithin(least, most);
    }

    /** Whether the column has whole years, under a year's name or none. */
    boolean isYear() {
        return isNamed("year|yr|yy|yyyy|jahr|año|année|") && isPlain(1000, 2200);
    }

    /** By its name, or for lack of one by counting through each time, as the weeks of a year do. */
    public boolean isPartOfTime() {
        return PARTS_OF_TIME.matcher(folded).matches() || (isNameless() && course.stepsByOne());
    }

    /** Such as the day of the year beside a date. A column named "min" or "hours" may well be a measurement. */
    boolean countsPartsOfTime() {
        return isNamed("yr|qtr|mo|mnth|season|wk|dow|doy|(iso|week|month|year)(day|week)|(day|date|week|hour)of.+")
                && isPlain(0, 366);
    }

    /** Whether the name says that the numbers are places along an axis, and their order agrees. */
    boolean isPosition() {
        return POSITIONS.matcher(folded).matches()
                && course.isOrdered()
                && (first || !folded.equals("x"))
                && isTelling();
    }

    boolean isStart() {
        return STARTS.matcher(folded).matches() && course.isOrdered();
    }

    boolean isEnd() {
        return ENDS.matcher(folded).matches() && course.isOrdered();
    }

    /** Whether the name is that of a commit, a version or a build. */
    boolean namesRevisions() {
        return REVISIONS.matcher(folded).matches();
    }

    /** Whether it numbers builds or runs, which the file lists newest first or shuffled. */
    boolean numbersRunsOutOfOrder() {
        return (namesRevisions() || isNamed("id|(run|job|pipeline)(id|number|no)?"))
                && isLong()
                && course.isWhole()
                && !course.neverFalls()
                && (course.neverTurns() || course.isWholeCount());
    }

    boolean isChromosome() {
        return CHROMOSOMES.matcher(folded).matches();
    }

    public boolean isIdentifier() {
        return course.isWhole() && IDENTIFIERS.matcher(name).matches();
    }

    /** Whether the column stands first and runs one way, as an axis of any name does. */
    boolean runsLikeAxis() {
        return first
                && isLong()
                && course.advances()
                && !profile.isRecordNumber()
                && (course.neverTurns() || isNameless());
    }

    /** Whether the column is the first of numbers, and steps evenly through each of several series. */
    boolean isSharedAxis(boolean grouped) {
        return first && isLong() && (grouped ? course.hasEvenSteps() : course.startsOver());
    }

    /** Such as 1958.21 beside a year and a month. */
    boolean isDecimalYear() {
        return (isNameless() || isNamedLikeTime() || folded.contains("dec"))
                && course.isWithin(1000, 2200)
                && !course.isWhole()
                && course.isOrdered();
    }

    /** Whether the numbers were set and not measured: they step evenly, or go one way under a time's name. */
    boolean isSecondAxis() {
        return isLong() && (course.hasEvenSteps() || (isNamedLikeTime() && course.neverTurns() && !holdsLevels()));
    }

    /** A duration that steps from 100 to 150 is in order too, but time moves more often, unless it is a coarse one. */
    private boolean holdsLevels() {
        return isLong()
                && course.moves() < FEWEST_TELLING_ROWS
                && course.mostlyRepeats()
                && isNamed("(time|elapsed|sec|ms|millis).*|.*time");
    }

    private boolean isTelling() {
        return profile.filled() >= FEWEST_TELLING_ROWS;
    }

    private boolean isLong() {
        return profile.filled() >= FEWEST_RISING_ROWS;
    }

    /** Such as the month beside a year. */
    public boolean isCalendarPart() {
        return CALENDAR_PARTS.contains(folded) && course.isWhole() && course.isWithin(0, 60);
    }

    /** A data frame's index keeps its numbers when the rows are sorted or filtered. */
    boolean isRowNumber(boolean besideNamedColumns) {
        if (folded.equals("unnamed:0")
                || folded.equals("indexlevel0")
                || (first && folded.isEmpty() && besideNamedColumns)) {
            return course.isWhole();
        }
        if (INDEX_NAMES.contains(folded) || (first && folded.isEmpty() && profile.isCounter())) {
            return course.isWhole() && (course.neverFalls() || (profile.isRecordNumber() && isLong()));
        }
        return (profile.isCounter() && isTelling()) || (profile.isRecordNumber() && isLong());
    }

    /** Whether the column is an axis even if that leaves no numbers to segment. */
    boolean leads() {
        return first || TIME_NAMES.contains(folded);
    }
}
