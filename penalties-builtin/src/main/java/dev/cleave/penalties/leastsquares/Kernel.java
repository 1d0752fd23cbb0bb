package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.scatter.Moments;
import java.util.List;

/** A formula for the squared residuals on a fixed number of regressors, written out so that it needs no arrays. */
interface Kernel {

    /** In place of a result that cannot be trusted. */
    double DOUBTFUL = -1;

    /** For the counts of regressors that have no formula. */
    Kernel NONE = (from, to) -> DOUBTFUL;

    /** The squared residuals in doubles, or doubtful. It never vouches for a fit that is nearly perfect. */
    double quick(int from, int to);

    /** The same with more digits, which may vouch for any fit; a kernel need not have this tier. */
    default double precise(int from, int to) {
        return DOUBTFUL;
    }

    static Kernel of(Moments moments, List<Column> columns) {
        return switch (columns.size()) {
            case 2 -> new OneRegressor(moments, columns);
            case 3 -> new TwoRegressors(moments);
            default -> NONE;
        };
    }
}
