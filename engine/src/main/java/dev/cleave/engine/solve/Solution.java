package dev.cleave.engine.solve;

import dev.cleave.engine.bind.Binding;
import dev.cleave.engine.request.RequestSettings;
import dev.cleave.engine.verify.Answer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A verified answer, with the problem that it answers.
 *
 * @param binding the cost in which the answer is stated
 * @param settled the request with whatever was chosen for it filled in
 * @param grounds what the choice of k knows of the answer, if k was chosen
 */
public record Solution(
        Binding binding,
        RequestSettings settled,
        Answer answer,
        List<String> notes,
        @Nullable Grounds grounds) {}
