package dev.cleave.library.input;

import java.util.function.IntFunction;

/** Says where each row of a series is in its file, such as "line 12" or "row 12". */
@FunctionalInterface
public interface Places extends IntFunction<String> {

    /** The number of the row's line, or of whatever its table counts; -1 if it is from no table. */
    default long number(int row) {
        return -1;
    }

    /** The places of some of the rows. */
    default Places only(int[] rows) {
        Places all = this;
        return new Places() {
            @Override
            public String apply(int row) {
                return all.apply(rows[row]);
            }

            @Override
            public long number(int row) {
                return all.number(rows[row]);
            }
        };
    }
}
