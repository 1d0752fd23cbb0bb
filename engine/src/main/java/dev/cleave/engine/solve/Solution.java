package dev.cleave.engine.solve;

import dev.cleave.api.Segmentation;
import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.rows.Adjustment;
import dev.cleave.engine.verify.Answer;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A verified answer, with the problem that it answers.
 *
 * @param binding the cost in which the answer is stated
 * @param settled the request with whatever was chosen for it filled in
 * @param adjustment what was done to the values, division aside
 * @param grounds what the choice of k knows of the answer, if k was chosen
 * @param alternatives works out the answers for other k, without any price
 */
public record Solution(
        Binding binding,
        RequestSettings settled,
        Adjustment adjustment,
        Answer answer,

        @Nullable Grounds grounds,
        Supplier<List<Segmentation>> alternatives) {}
