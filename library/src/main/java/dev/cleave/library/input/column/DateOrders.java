package dev.cleave.library.input.column;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec.DateOrder;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.TimeParser;
import dev.cleave.library.input.store.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Settles whether 01/02/03 starts with the day, the month or the year, by trying each order on the whole column. */
final class DateOrders {

    /** The longest step over the shortest, in a series that is regular but for weekends and the lengths of months. */
    private static final double REGULAR = 5;

    private DateOrders() {}

    static DateOrder settle(TableScan scan, String column, Notes notes) {
        List<Trial> trials = new ArrayList<>(Stream.of(DateOrder.values())
                .map(order -> new Trial(order, scan.groups.count()))
                .toList());
        TimeParser parser = new TimeParser();
        Texts.Cursor cursor = scan.timeLabels.cursor();
        boolean shortYears = true;
        boolean dotted = true;
        int doubtful = -1;
        for (int row = 0; row < scan.timeLabels.size(); row++) {
            if (parser.parse(cursor.next()) != Kind.DATE) {
                continue;
            }
            for (Trial trial : trials) {
                trial.add(parser.seconds(trial.order), scan.groups.of(row));
            }
            if (parser.needsOrder()) {
                shortYears &= parser.hasShortYear();
                dotted &= parser.isDotted();
                doubtful =
                        doubtful < 0 && parser.seconds(DateOrder.DMY) != parser.seconds(DateOrder.MDY) ? row : doubtful;
            }
        }
        if (!shortYears) {
            trials.removeIf(trial -> trial.order == DateOrder.YMD);
        }
        long fewest = trials.stream().mapToLong(trial -> trial.invalid).min().orElse(0);
        trials.removeIf(trial -> trial.invalid > fewest);
        if (trials.size() == 1 || doubtful < 0 || (dotted && trials.get(0).order == DateOrder.DMY)) {
            return trials.get(0).order;
        }
        for (Predicate<Trial> test :
                List.<Predicate<Trial>>of(Trial::isInOrder, Trial::isRegular, trial -> trial.order != DateOrder.YMD)) {
            if (trials.stream().anyMatch(test)) {
                trials.removeIf(test.negate());
            }
        }
        String cell = Wording.cell(scan.places.apply(doubtful), column, scan.timeLabels.get(doubtful));
        if (trials.size() > 1) {
            throw new InputException(cell + " could have the day or the month first, and no other date settles it:"
                    + " give --date-order dmy, mdy or ymd");
        }
        notes.add(cell + " is read as " + Wording.lower(trials.get(0).order)
                + ", which fits the other dates best; if that is wrong, give --date-order");
        return trials.get(0).order;
    }

    /** How the dates run when read in one order. */
    private static final class Trial {
        private final DateOrder order;
        private final long[] last;
        private final LongSummaryStatistics rises = new LongSummaryStatistics();
        private final LongSummaryStatistics falls = new LongSummaryStatistics();
        private long invalid;

        Trial(DateOrder order, int groups) {
            this.order = order;
            this.last = new long[groups];
            Arrays.fill(last, TimeParser.INVALID);
        }

        void add(long seconds, int group) {
            if (seconds == TimeParser.INVALID) {
                invalid++;
                return;
            }
            if (last[group] != TimeParser.INVALID && seconds != last[group]) {
                (seconds > last[group] ? rises : falls).accept(Math.abs(seconds - last[group]));
            }
            last[group] = seconds;
        }

        boolean isInOrder() {
            return rises.getCount() == 0 || falls.getCount() == 0;
        }

        /** The few steps the other way, with which a further series starts, do not count. */
        boolean isRegular() {
            LongSummaryStatistics usual = rises.getCount() >= falls.getCount() ? rises : falls;
            return usual.getMax() <= REGULAR * usual.getMin()
                    && usual.getCount() >= REGULAR * Math.min(rises.getCount(), falls.getCount());
        }
    }
}
