package dev.cleave.engine.solve;

import dev.cleave.engine.choice.Choice;
import dev.cleave.engine.evidence.Evidence;
import java.util.OptionalDouble;

/**
 * What the choice of k knows of an answer. It holds no cost, so that another can be bound in the same memory.
 *
 * @param price one at which the answer is proven the best of any k
 */
public record Grounds(Choice choice, Evidence evidence, OptionalDouble price) {}
