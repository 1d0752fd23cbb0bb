package dev.cleave.engine.select;

import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.judge.Ruling;
import dev.cleave.engine.judge.Subject;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Adjustment;
import java.util.BitSet;
import java.util.List;

/**
 * What was chosen for a request that leaves k open. It proves nothing.
 *
 * @param settled the request with the penalty and the scale filled in
 * @param binding the chosen penalty, bound to the values on which it was chosen
 * @param price one per change at which as many segments were the best; NaN if none is known
 * @param adjustment what was done to the caller's values to get those, spikes and division aside
 * @param spikes the rows in use whose values were replaced in those
 */
public record Decision(
        RequestSettings settled,
        Binding binding,
        Subject subject,
        Ruling ruling,
        double price,
        Adjustment adjustment,
        BitSet spikes,
        Account account) {
    /**
     * What there is to tell about it.
     *
     * @param curved whether the series follows one smooth curve
     * @param lookedFor the kinds of change that were looked for
     * @param reasons sentences on the choice of the penalty
     */
    public record Account(boolean curved, List<String> lookedFor, List<String> reasons, List<Standing> standings) {}
}
