package dev.cleave.engine.bind;

import dev.cleave.api.SegmentCost;
import dev.cleave.engine.guard.GuardedCost;

/**
 * A penalty bound to the rows in use.
 *
 * @param counted the same cost as a search should call it, so that its calls are counted
 */
public record Binding(String penalty, GuardedCost cost, SegmentCost counted) {}
