package dev.cleave.library.output;

import dev.cleave.api.Series;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Ranks a series' columns by how much they change from segment to segment, so that a narrow screen shows the right ones. */
final class ColumnOrder {

    /** Stands for the variance of a constant segment, as a share of the whole column's. */
    private static final double LEAST_VARIANCE = 1e-6;

    private ColumnOrder() {}

    /** The columns' indices, the one that changes most first. Ties keep the order of the file. */
    static List<Integer> of(Series series, Result result) {
        double[] scores = new double[series.columnCount()];
        for (int column = 0;
                column < scores.length && scores.length > 1 && result.segments().size() > 1;
                column++) {
            scores[column] = score(series, column, result.segments());
        }
        return IntStream.range(0, scores.length)
                .boxed()
                .sorted(Comparator.comparingDouble(column -> -scores[column]))
                .toList();
    }

    /** The likelihood ratio of a mean and a variance for each segment. It has no unit, and sees both kinds of change. */
    private static double score(Series series, int column, List<Segment> segments) {
        double whole = variance(series, column, 0, series.size());
        double score = 0;
        for (Segment segment : segments) {
            double share = variance(series, column, segment.start(), segment.end()) / whole;
            if (segment.end() - segment.start() > 1 && Double.isFinite(share)) {
                score -= (segment.end() - segment.start()) * Math.log(Math.max(share, LEAST_VARIANCE));
            }
        }
        return score;
    }

    private static double variance(Series series, int column, int from, int to) {
        int count = 0;
        double mean = 0;
        double squares = 0;
        for (int row = from; row < to; row++) {
            double step = series.value(row, column) - mean;
            if (!Double.isNaN(step)) {
                mean += step / ++count;
                squares += step * step * (count - 1) / count;
            }
        }
        return squares / count;
    }
}
