package dev.cleave.algorithms.joined;

import dev.cleave.api.LineError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The frontier for several columns, where the value at a knot is a vector. The columns share times and weights, so a
 * parabola has one curvature in all directions. It is dropped if one other is no higher wherever it is under the
 * ceiling.
 */
final class Undominated extends Frontier {

    private record Parabola(double[] terms, Knot.Path path) {}

    private final int columns;
    private final int most;
    private final double[] fresh;
    private final List<Parabola> kept = new ArrayList<>();

    /** Keeps at most some parabolas, the lowest. If that limit is met, the search is no longer exact. */
    Undominated(double tie, int columns, int most) {
        super(tie);
        this.columns = columns;
        this.most = most;
        this.fresh = new double[CENTRE + columns];
    }

    @Override
    void open(int newPosition, double newCeiling) {
        super.open(newPosition, newCeiling);
        kept.clear();
    }

    @Override
    boolean offer(Knot source, double base, LineError line) {
        double[] terms = source.terms;
        boolean any = false;
        count(source.paths.length * (1 + columns / 4.0));
        for (int i = 0, at = 0; i < source.paths.length; i++, at += fresh.length) {
            if (base + terms[at + LEAST] >= ceiling) {
                break;
            }
            double held = terms[at + CURVATURE] / (1 + terms[at + CURVATURE] / line.startWeight());
            double curvature = held * line.coupling() * line.coupling() + line.endWeight();
            double shift = curvature > 0 ? held * line.coupling() / curvature : 0;
            double misses = 0;
            for (int column = 0; column < columns; column++) {
                double miss = terms[at + CENTRE + column] - line.bestStart(column);
                misses += held * miss * miss;
                fresh[CENTRE + column] = line.bestEnd(column) - shift * miss;
            }
            fresh[LEAST] = base + terms[at + LEAST] + misses * (curvature > 0 ? line.endWeight() / curvature : 1);
            fresh[CURVATURE] = curvature;
            if (curvature == 0) {
                any |= offerFlat(fresh[LEAST], source.paths[i]);
            } else if (fresh[LEAST] < ceiling && isNeeded()) {
                keep(new Parabola(fresh.clone(), new Knot.Path(position, source.paths[i])));
                any = true;
            }
        }
        return any;
    }

    @Override
    @Nullable
    Knot close() {
        kept.removeIf(parabola -> parabola.terms[LEAST] >= ceiling);
        if (flat != null) {
            double[] level = new double[fresh.length];
            level[LEAST] = ceiling;
            kept.add(new Parabola(level, flat));
        }
        if (kept.isEmpty()) {
            return null;
        }
        // Lowest first, so that an offer can stop early.
        kept.sort(Comparator.comparingDouble(parabola -> parabola.terms[LEAST]));
        Knot.Path[] paths = new Knot.Path[kept.size()];
        Arrays.setAll(paths, i -> kept.get(i).path);
        double[] terms = new double[paths.length * fresh.length];
        for (int i = 0; i < paths.length; i++) {
            System.arraycopy(kept.get(i).terms, 0, terms, i * fresh.length, fresh.length);
        }
        return new Knot(position, paths, terms, fresh.length);
    }

    private boolean isNeeded() {
        for (int i = 0; i < kept.size(); i++) {
            if (covers(kept.get(i).terms, fresh, tie)) {
                // What covers one parabola often covers the next.
                Collections.swap(kept, i, i / 2);
                return false;
            }
        }
        return true;
    }

    private void keep(Parabola parabola) {
        count(10);
        kept.removeIf(old -> old.terms[LEAST] >= ceiling || covers(parabola.terms, old.terms, 0));
        kept.add(parabola);
        if (kept.size() > most) {
            int highest = 0;
            for (int i = 1; i < kept.size(); i++) {
                highest = kept.get(i).terms[LEAST] > kept.get(highest).terms[LEAST] ? i : highest;
            }
            kept.remove(highest);
        }
    }

    /** Whether one parabola is no higher than another, but for a slack, wherever that is under the ceiling. */
    private boolean covers(double[] one, double[] other, double slack) {
        count(0.25);
        if (one[LEAST] > other[LEAST] + slack) {
            return false;
        }
        count(1 + columns / 8.0);
        double squares = 0;
        for (int at = CENTRE; at < one.length; at++) {
            squares += (one[at] - other[at]) * (one[at] - other[at]);
        }
        // The other does best on the ray from its centre that points away from the first one's.
        double apart = Math.sqrt(squares);
        double reach = Math.sqrt((ceiling - other[LEAST]) / other[CURVATURE]);
        double bend = other[CURVATURE] - one[CURVATURE];
        double out = bend > 0 ? Math.min(reach, one[CURVATURE] / bend * apart) : reach;
        return one[LEAST] + one[CURVATURE] * (out + apart) * (out + apart)
                <= other[LEAST] + other[CURVATURE] * out * out + slack;
    }
}
