package dev.cleave.engine.verify;

import dev.cleave.api.PrefixTable;
import dev.cleave.api.Problem;
import dev.cleave.api.Segmentation;
import dev.cleave.engine.guard.PluginCaller;

/**
 * A segmenter's table of prefixes, checked entry by entry as it is read.
 *
 * @param proven false if the run's guarantee has been withdrawn
 */
record GuardedTable(PrefixTable table, Problem problem, PluginCaller caller, boolean proven) implements PrefixTable {

    @Override
    public int length() {
        return problem.length();
    }

    @Override
    public int maxSegments() {
        return problem.segmentCount();
    }

    @Override
    public double cost(int rows, int segments) {
        double cost;
        try {
            cost = table.cost(rows, segments);
        } catch (Throwable thrown) {
            throw caller.thrown(thrown, "in its table, for " + PluginCaller.rows(0, rows));
        }
        if (cost >= 0) {
            return cost;
        }
        throw caller.fault("has the cost " + cost + " in its table, for " + PluginCaller.rows(0, rows));
    }

    @Override
    public Segmentation segmentation(int rows, int segments) {
        Segmentation found =
                caller.call("its table, for " + PluginCaller.rows(0, rows), () -> table.segmentation(rows, segments));
        BoundaryCheck.require(found, rows, segments, problem.minLength(), caller);
        double value = problem.valueOf(found.boundaries());
        boolean credible =
                proven && found.lowerBound() >= 0 && found.lowerBound() <= value * (1 + Segmentation.TOLERANCE);
        return Answer.restate(found, found.boundaries(), value, credible ? Math.min(found.lowerBound(), value) : 0);
    }
}
