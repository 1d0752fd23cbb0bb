package dev.cleave.library.input.format.benchmarks;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.TimeWords;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Respells the dates in files' names so that they sort: in digits, with the year first. */
final class NameDates {

    private static final Pattern MONTH = Pattern.compile("(?i)(?<![a-z])(?:(?<day>(?<!\\d)\\d\\d?)[-_. ]?)?"
            + "(?<month>jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?"
            + "|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?)(?![a-z])"
            + "(?:(?:[-_. ]?(?<later>\\d\\d?))?[-_., ]+(?<year>(?:19|20)\\d\\d)(?!\\d))?");

    private static final List<Pattern> YEAR_LAST = List.of(
            Pattern.compile("(?<!\\d)(\\d\\d?)[-_./](\\d\\d?)[-_./]((?:19|20)\\d\\d)(?!\\d)"),
            Pattern.compile("(?<![0-9a-f])([0-3]\\d)([0-3]\\d)(20\\d\\d)(?![0-9a-f])"));
    private static final Pattern SHORT_YEAR = Pattern.compile("^\\D*?\\b(\\d\\d)[-_](\\d\\d)[-_](\\d\\d)(?!\\d)");

    private NameDates() {}

    static List<String> yearFirst(List<String> labels, InputSpec.@Nullable DateOrder stated) {
        List<String> numeric = labels.stream().map(NameDates::monthInDigits).toList();
        // A name with a month in words but no other number is not a date.
        List<String> names = IntStream.range(0, labels.size())
                        .allMatch(at -> !numeric.get(at).equals(labels.get(at)))
                ? numeric
                : labels;
        for (Pattern form : List.of(YEAR_LAST.get(0), YEAR_LAST.get(1), SHORT_YEAR)) {
            List<MatchResult> dates = names.stream()
                    .flatMap(name -> form.matcher(name).results().limit(1))
                    .toList();
            // Of three pairs of digits, the year is the one that changes least.
            boolean endsInYear = !form.equals(SHORT_YEAR)
                    || (stated == null ? distinct(dates, 3) < distinct(dates, 1) : stated != InputSpec.DateOrder.YMD);
            boolean isUsual = dates.size()
                    == names.stream().filter(name -> name.matches(".*\\d.*")).count();
            if (!dates.isEmpty() && isUsual && endsInYear) {
                String century = form.equals(SHORT_YEAR) ? "20" : "";
                String date = " " + century + (isDayFirst(dates, stated) ? "$3-$2-$1" : "$3-$1-$2");
                return names.stream()
                        .map(name -> form.matcher(name).replaceFirst(date))
                        .toList();
            }
        }
        return names;
    }

    private static String monthInDigits(String label) {
        Matcher date = MONTH.matcher(label);
        if (!date.find() || !label.matches(".*\\d.*")) {
            return label;
        }
        String month = String.valueOf(TimeWords.month(date.group("month").toLowerCase(Locale.ROOT)));
        if (date.group("year") == null) {
            return label.substring(0, date.start("month")) + month + label.substring(date.end("month"));
        }
        String day =
                date.group("later") != null ? date.group("later") : Objects.requireNonNullElse(date.group("day"), "1");
        return label.substring(0, date.start()) + date.group("year") + "-" + month + "-" + day
                + label.substring(date.end());
    }

    private static boolean isDayFirst(List<MatchResult> dates, InputSpec.@Nullable DateOrder stated) {
        if (stated != null) {
            return stated != InputSpec.DateOrder.MDY;
        }
        boolean dayFirst = dates.stream().anyMatch(date -> Integer.parseInt(date.group(1)) > 12);
        boolean monthFirst = dates.stream().anyMatch(date -> Integer.parseInt(date.group(2)) > 12);
        if (dayFirst == monthFirst && distinct(dates, 1) > 1 && distinct(dates, 2) > 1) {
            throw new InputException("has runs named by dates such as "
                    + Wording.quote(dates.get(0).group())
                    + ", so their order is unknown: give --date-order dmy or mdy, or put the year first");
        }
        return dayFirst;
    }

    private static long distinct(List<MatchResult> dates, int part) {
        return dates.stream().map(date -> date.group(part)).distinct().count();
    }
}
