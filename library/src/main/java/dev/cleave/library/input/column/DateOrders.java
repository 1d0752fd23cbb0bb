package dev.cleave.library.input.column;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.InputSpec.DateOrder;
import dev.cleave.library.input.Kind;
import dev.cleave.library.input.Notes;
import dev.cleave.library.input.Wording;
import dev.cleave.library.input.cell.Cell;
import dev.cleave.library.input.cell.TimeParser;
import dev.cleave.library.input.store.Texts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Settles whether 01/02/03 starts with the day, the month or the year, by trying each order on the whole column. */
final class DateOrders {

    /** The longest step over the shortest, in a series that is regular but for weekends and the lengths of months. */
    private static final double REGULAR = 5;

    private final TableScan scan;
    private final List<Trial> trials = new ArrayList<>();
    private String example = "";
    private int exampleRow = -1;
    private boolean shortYears = true;
    private boolean dotted = true;
    private boolean matters;

    DateOrders(TableScan scan) {
        this.scan = scan;
        for (DateOrder order : DateOrder.values()) {
            trials.add(new Trial(order, scan.groups.count()));
        }
    }

    DateOrder settle(String column, Notes notes) {
        tryAll();
        trials.removeIf(trial -> trial.order == DateOrder.YMD && !shortYears);
        long fewest = trials.stream().mapToLong(trial -> trial.invalid).min().orElse(0);
        trials.removeIf(trial -> trial.invalid > fewest);
        if (dotted && trials.get(0).order == DateOrder.DMY) {
            return DateOrder.DMY;
        }
        if (trials.size() == 1 || !matters) {
            return trials.get(0).order;
        }
        keepIfAny(Trial::isInOrder);
        keepIfAny(Trial::isRegular);
        keepIfAny(trial -> trial.order != DateOrder.YMD || (trials.size() > 2));
        String where = BadCells.where(scan.places.of(exampleRow), column) + Wording.quote(example);
        if (trials.size() > 1) {
            throw new InputException(where + " could have the day or the month first, and no other date settles it:"
                    + " give --date-order dmy, mdy or ymd");
        }
        DateOrder order = trials.get(0).order;
        notes.add(where + " is read as " + Wording.lower(order)
                + ", which fits the other dates best; if that is wrong, give --date-order");
        return order;
    }

    private void keepIfAny(Predicate<Trial> test) {
        List<Trial> passing = trials.stream().filter(test).toList();
        if (!passing.isEmpty()) {
            trials.retainAll(passing);
        }
    }

    private void tryAll() {
        TimeParser parser = new TimeParser();
        Texts.Cursor cursor = scan.labels.cursor();
        for (int row = 0; row < scan.labels.size(); row++) {
            Cell label = cursor.next();
            if (parser.parse(label) != Kind.DATE) {
                continue;
            }
            for (int i = 0; i < trials.size(); i++) {
                trials.get(i).add(parser.seconds(trials.get(i).order), scan.groups.of(row));
            }
            if (parser.needsOrder()) {
                shortYears &= parser.hasShortYear();
                dotted &= parser.isDotted();
                boolean differs = parser.seconds(DateOrder.DMY) != parser.seconds(DateOrder.MDY);
                if (exampleRow < 0 || (differs && !matters)) {
                    example = label.toString();
                    exampleRow = row;
                }
                matters |= differs;
            }
        }
    }

    /** How the dates run when read in one order. */
    private static final class Trial {

        private final DateOrder order;
        private final long[] last;
        private long invalid;
        private final Steps rises = new Steps();
        private final Steps falls = new Steps();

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
                long step = seconds - last[group];
                (step > 0 ? rises : falls).add(Math.abs(step));
            }
            last[group] = seconds;
        }

        boolean isInOrder() {
            return rises.count == 0 || falls.count == 0;
        }

        /** The few steps the other way, with which a further series starts, do not count. */
        boolean isRegular() {
            Steps usual = rises.count >= falls.count ? rises : falls;
            return usual.longest <= REGULAR * usual.shortest
                    && usual.count >= REGULAR * Math.min(rises.count, falls.count);
        }
    }

    /** The steps in one direction. */
    private static final class Steps {

        private int count;
        private long shortest = Long.MAX_VALUE;
        private long longest;

        void add(long length) {
            count++;
            shortest = Math.min(shortest, length);
            longest = Math.max(longest, length);
        }
    }
}
