package dev.cleave.engine.select.sweep;

import dev.cleave.engine.measure.Model;

/** The work that each step of a sweep may take, so that a dear cost gets a coarser sweep and not an endless one. */
final class Allowance {

    /** In calls of weight 1: a quarter of the default budget of a search. */
    private static final double WORK = 2.5e8;

    /** Past this many rows it grows in proportion, as that budget does. */
    private static final double USUAL_ROWS = 1e6;

    private Allowance() {}

    static double work(Model model) {
        return WORK * Math.max(1, model.rows() / USUAL_ROWS);
    }

    /** How many calls that is, on segments of some length. */
    static double calls(Model model, long length) {
        return work(model) / model.cost().callWeight((int) Math.max(1, Math.min(model.rows(), length)));
    }
}
