package dev.cleave.library.input.table;

import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.TimeParser;
import dev.cleave.library.input.cell.TimeWords;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The times that run across a header: years, dates, or the months or quarters of a year.
 *
 * @param columns those that are named by a time
 * @param labels for each of them, the time, or its part that follows the year
 * @param divideYear whether they are months or quarters, which need a year from the row
 */
public record TimeHeadings(List<Integer> columns, List<String> labels, boolean divideYear) {

    /** Two or three years side by side are as likely measurements to compare. */
    private static final int FEWEST = 4;

    private static final int MONTHS = 12;
    private static final int QUARTERS = 4;

    /** As written, or as R and data banks make a name of it: X1960, Y1960, "1960 [YR1960]". */
    private static final Pattern YEAR = Pattern.compile("(?:[XYF]|YR)?((?:1[5-9]|2[01])\\d\\d)(?:\\.0| \\[.*])?");

    /** A measure and its year, as in gdp_1960. The range is narrower, since sensors are numbered so too. */
    private static final Pattern NAMED_YEAR = Pattern.compile("(\\D+[ _.])((?:19|20)\\d\\d)");

    private static final Pattern QUARTER = Pattern.compile("(?i)q(?:tr|uarter)? ?([1-4])");

    /** The times among the names, or null if there are too few or they do not run one way. */
    public static @Nullable TimeHeadings in(List<String> names) {
        if (names.size() < FEWEST) {
            return null;
        }
        TimeHeadings found = years(names);
        found = found != null ? found : dates(names);
        found = found != null ? found : namedYears(names);
        return found != null ? found : partsOfYear(names);
    }

    /** The month or quarter that a cell names, as it is written after a year and a hyphen, or null. */
    public static @Nullable String partOfYear(String text) {
        Matcher quarter = QUARTER.matcher(text);
        int month = TimeWords.month(text.toLowerCase(Locale.ROOT).replace(".", ""));
        return quarter.matches() ? "Q" + quarter.group(1) : month > 0 ? twoDigits(month) : null;
    }

    /** The four digits of a text that {@link #isYear}. */
    static String year(String text) {
        return YEAR.matcher(text).replaceFirst("$1");
    }

    public static boolean isYear(CharSequence text) {
        return YEAR.matcher(text).matches();
    }

    /** Whether the row below holds such times in these columns too, in which case they are all values. */
    boolean couldBe(Row row) {
        int alike = 0;
        int filled = 0;
        TimeParser parser = new TimeParser();
        for (int i = 0; i < columns.size(); i++) {
            Cell cell = row.get(columns.get(i));
            filled += cell.isEmpty() ? 0 : 1;
            boolean same = divideYear
                    ? cell.hasText(Integer.toString(i + 1))
                    : isYear(labels.get(i)) ? isYear(cell) : parser.parse(cell) == Kind.DATE;
            alike += same ? 1 : 0;
        }
        return 2 * alike > filled;
    }

    private static @Nullable TimeHeadings years(List<String> names) {
        TimeHeadings found = new TimeHeadings(new ArrayList<>(), new ArrayList<>(), false);
        List<Long> times = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            Matcher year = YEAR.matcher(names.get(column));
            if (year.matches()) {
                found.add(column, year.group(1));
                times.add(Long.parseLong(year.group(1)));
            } else if (names.get(column).matches("-?[0-9.]+")) {
                // Other numbers beside them make these wavelengths, or data.
                return null;
            }
        }
        return runOneWay(times) ? found : null;
    }

    /** One measure in several years, to the right of a column that names the rows. */
    private static @Nullable TimeHeadings namedYears(List<String> names) {
        List<String> bare = new ArrayList<>();
        Set<String> measures = new HashSet<>();
        for (String name : names) {
            Matcher named = NAMED_YEAR.matcher(name);
            bare.add(named.matches() ? named.group(2) : "");
            if (named.matches()) {
                measures.add(named.group(1));
            }
        }
        return measures.size() == 1 && bare.get(0).isEmpty() ? years(bare) : null;
    }

    private static @Nullable TimeHeadings dates(List<String> names) {
        TimeParser parser = new TimeParser();
        for (InputSpec.DateOrder order : InputSpec.DateOrder.values()) {
            TimeHeadings found = new TimeHeadings(new ArrayList<>(), new ArrayList<>(), false);
            List<Long> times = new ArrayList<>();
            for (int column = 0; column < names.size(); column++) {
                if (parser.parse(Cell.of(names.get(column))) == Kind.DATE) {
                    found.add(column, names.get(column));
                    times.add(parser.seconds(order));
                }
            }
            if (!times.contains(TimeParser.INVALID) && runOneWay(times)) {
                return found;
            }
        }
        return null;
    }

    /** All twelve months or all four quarters, once each. Months may be numbers in order, after a word. */
    private static @Nullable TimeHeadings partsOfYear(List<String> names) {
        TimeHeadings months = new TimeHeadings(new ArrayList<>(), new ArrayList<>(), true);
        TimeHeadings quarters = new TimeHeadings(new ArrayList<>(), new ArrayList<>(), true);
        boolean numbered = !Cell.of(names.get(0)).startsLikeNumber();
        for (int column = 0; column < names.size(); column++) {
            String name = names.get(column);
            String next = twoDigits(months.columns.size() + 1);
            String part = numbered && (next.equals(name) || next.equals("0" + name)) ? next : partOfYear(name);
            if (part != null) {
                (part.startsWith("Q") ? quarters : months).add(column, part);
            }
        }
        return months.hasEachOf(MONTHS) ? months : quarters.hasEachOf(QUARTERS) ? quarters : null;
    }

    private boolean hasEachOf(int count) {
        return labels.size() == count && Set.copyOf(labels).size() == count;
    }

    /** The months of a table that has no header, from the second column on. */
    public static TimeHeadings unnamedMonths() {
        TimeHeadings months = new TimeHeadings(new ArrayList<>(), new ArrayList<>(), true);
        for (int month = 1; month <= MONTHS; month++) {
            months.add(month, twoDigits(month));
        }
        return months;
    }

    private void add(int column, String label) {
        columns.add(column);
        labels.add(label);
    }

    private static boolean runOneWay(List<Long> times) {
        int direction = 0;
        for (int i = 1; i < times.size(); i++) {
            direction += times.get(i).compareTo(times.get(i - 1));
        }
        return times.size() >= FEWEST && Math.abs(direction) == times.size() - 1;
    }

    private static String twoDigits(int number) {
        return (number < 10 ? "0" : "") + number;
    }
}
