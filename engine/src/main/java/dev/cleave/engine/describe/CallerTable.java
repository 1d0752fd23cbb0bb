package dev.cleave.engine.describe;

import dev.cleave.api.PrefixTable;
import dev.cleave.api.Segmentation;
import dev.cleave.engine.rows.RowMap;
import dev.cleave.engine.verify.Answer;
import java.util.Arrays;

/** A table of prefixes in the caller's numbering of rows. */
public record CallerTable(PrefixTable table, RowMap map, int minLength) implements PrefixTable {

    @Override
    public int length() {
        return map.positions();
    }

    @Override
    public int maxSegments() {
        return table.maxSegments();
    }

    @Override
    public double cost(int rows, int segments) {
        return fits(rows, segments) ? table.cost(map.usedBefore(rows), segments) : Double.POSITIVE_INFINITY;
    }

    @Override
    public Segmentation segmentation(int rows, int segments) {
        if (!fits(rows, segments)) {
            throw new IllegalArgumentException("the first " + rows + " rows are too few for " + segments + " segments");
        }
        Segmentation found = table.segmentation(map.usedBefore(rows), segments);
        int[] boundaries = Arrays.stream(found.boundaries()).map(map::position).toArray();
        boundaries[boundaries.length - 1] = rows;
        return Answer.restate(found, boundaries, found.cost(), found.lowerBound());
    }

    private boolean fits(int rows, int segments) {
        if (rows < 1 || rows > length() || segments < 1 || segments > maxSegments()) {
            throw new IllegalArgumentException("the table has 1 to " + length() + " rows and 1 to " + maxSegments()
                    + " segments, found " + rows + " and " + segments);
        }
        return map.usedBefore(rows) >= (long) segments * minLength;
    }
}
