package dev.cleave.engine.solve;

import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.choice.Explanation;
import dev.cleave.engine.judge.Weighed;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;

/**
 * What the choice of k knows of an answer. It holds no cost, so that another can be bound in the same memory.
 *
 * @param weighed each change of the answer
 * @param found the boundaries, with those of any changes that were left out as too small
 * @param spikes the rows in use that had no say
 * @param turns whether a change that is not significant is a turn, and was not merely asked for
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Grounds(
        Choice choice,
        List<Weighed> weighed,
        int[] found,
        BitSet spikes,
        boolean turns,
        Supplier<Explanation> explanation) {}
