package dev.cleave.engine.select.sweep;

import dev.cleave.engine.measure.Trial;

/** A trial, and a price per change at which it is the best among the positions that were tried. */
public record PricedTrial(Trial trial, double price) {}
