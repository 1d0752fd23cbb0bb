package dev.cleave.engine.select;

import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.measure.Model;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.select.rule.CountChoice;
import java.util.List;

/**
 * What was chosen for a request that leaves k open. It proves nothing.
 *
 * @param settled the request with the penalty and the scale filled in
 * @param binding the chosen penalty, bound to the values on which it was chosen
 * @param spikes the caller's rows whose values were replaced in those
 * @param reasons sentences on the choice of the penalty and the scale
 */
public record Decision(
        RequestSettings settled,
        Binding binding,
        Model model,
        CountChoice count,
        List<Integer> spikes,
        List<String> reasons) {}
