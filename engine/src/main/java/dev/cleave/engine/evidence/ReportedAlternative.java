package dev.cleave.engine.evidence;

import dev.cleave.api.Segmentation;
import dev.cleave.engine.choice.PriceRange;
import dev.cleave.engine.rows.RowMap;
import java.util.Arrays;

/** A segmentation other than the answer, in the caller's rows. The prices at which it is the best are NaN unless they were asked for. */
public record ReportedAlternative(Segmentation found, RowMap map, double lowPrice, double highPrice)
        implements PriceRange {

    public ReportedAlternative(Segmentation found, RowMap map) {
        this(found, map, Double.NaN, Double.NaN);
    }

    @Override
    public int k() {
        return found.segmentCount();
    }

    @Override
    public double cost() {
        return found.cost();
    }

    @Override
    public double lowerBound() {
        return found.isExact() ? found.cost() : found.lowerBound();
    }

    @Override
    public int[] changePoints() {
        return Arrays.stream(found.boundaries(), 1, k()).map(map::position).toArray();
    }

    @Override
    public String toString() {
        return "changes at " + Arrays.toString(changePoints()) + ", cost " + cost() + ", lower bound " + lowerBound();
    }
}
