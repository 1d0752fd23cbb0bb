package dev.cleave.engine.select;

import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.select.rule.Count;
import java.util.List;
import java.util.stream.Stream;

/**
 * What was chosen for a request that leaves k open. It proves nothing.
 *
 * @param settled the request with the penalty and the scale filled in
 * @param binding the chosen penalty, bound to the values on which it was chosen
 * @param adjustment what was done to the caller's values to get those, spikes and division aside
 * @param spikes the caller's rows whose values were replaced in those
 * @param lookedFor the kinds of change that were looked for
 * @param reasons sentences on the choice of the penalty
 */
public record Decision(
        RequestSettings settled,
        Binding binding,
        Model model,
        Count count,
        Adjustment adjustment,
        List<Integer> spikes,
        List<String> lookedFor,
        List<String> reasons) {

    Decision alsoLookingFor(String kind) {
        return new Decision(settled, binding, model, count, adjustment, spikes, plus(lookedFor, kind), reasons);
    }

    Decision withReason(String sentence) {
        return new Decision(settled, binding, model, count, adjustment, spikes, lookedFor, plus(reasons, sentence));
    }

    private static List<String> plus(List<String> items, String last) {
        return Stream.concat(items.stream(), Stream.of(last)).toList();
    }
}
