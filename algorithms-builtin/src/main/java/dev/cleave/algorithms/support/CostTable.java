package dev.cleave.algorithms.support;

import dev.cleave.api.PrefixTable;
import dev.cleave.api.Problem;
import dev.cleave.api.Segmentation;

/** A table of prefixes over an algorithm's ways of looking up a cost and of tracing boundaries. */
public final class CostTable implements PrefixTable {

    /** Looks up one entry. It is never asked for a prefix that is too short. */
    @FunctionalInterface
    public interface Entries {
        double cost(int rows, int segments);
    }

    /** Finds the boundaries behind one entry. */
    @FunctionalInterface
    public interface Tracer {
        Segmentation trace(int rows, int segments);
    }

    private final int length;
    private final int maxSegments;
    private final int minLength;
    private final Entries entries;
    private final Tracer tracer;

    public CostTable(Problem problem, Entries entries, Tracer tracer) {
        this.length = problem.length();
        this.maxSegments = problem.segmentCount();
        this.minLength = problem.minLength();
        this.entries = entries;
        this.tracer = tracer;
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public int maxSegments() {
        return maxSegments;
    }

    @Override
    public double cost(int rows, int segments) {
        return isLongEnough(rows, segments) ? entries.cost(rows, segments) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Segmentation segmentation(int rows, int segments) {
        if (!isLongEnough(rows, segments)) {
            throw new IllegalArgumentException(
                    segments + " segments need at least " + (long) segments * minLength + " rows, found " + rows);
        }
        return tracer.trace(rows, segments);
    }

    private boolean isLongEnough(int rows, int segments) {
        if (rows < 1 || rows > length() || segments < 1 || segments > maxSegments()) {
            throw new IllegalArgumentException("the table holds 1 to " + length() + " rows and 1 to " + maxSegments()
                    + " segments, found " + rows + " rows and " + segments + " segments");
        }
        return rows / segments >= minLength;
    }
}
