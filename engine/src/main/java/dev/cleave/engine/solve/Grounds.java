package dev.cleave.engine.solve;

import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Explanation;
import dev.cleave.engine.judge.Weighed;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * What the choice of k knows of an answer. It holds no cost, so that another can be bound in the same memory.
 *
 * @param weighed each change of the answer
 * @param found the boundaries, with those of any changes that were left out as too small
 * @param spikes the rows in use that had no say
 * @param price one at which the answer is proven the best of any k
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Grounds(
        Choice choice,
        List<Weighed> weighed,
        int[] found,
        BitSet spikes,
        OptionalDouble price,
        Supplier<Explanation> explanation) {}
