package dev.cleave.algorithms.joined;

import dev.cleave.api.LineError;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The frontier for one column: the lower envelope of the parabolas, as pieces in order of the value. */
final class Envelope extends Frontier {

    // A knot's parabola also has the range of values on which it is the lowest.
    private static final int LOW = 3;
    private static final int HIGH = 4;
    private static final int STRIDE = 5;

    /** Widens such a range by far more than the rounding of its ends. */
    private static final double PADDING = 1e-6;

    private record Parabola(double least, double curvature, double centre, Knot.Path path) {}

    /** Piece i runs from the end of piece i - 1 to its own. One without a parabola is above the ceiling. */
    private static final class Pieces {
        double[] ends = new double[16];

        @Nullable
        Parabola[] parabolas = new Parabola[16];

        int size;

        double start(int i) {
            return i == 0 ? Double.NEGATIVE_INFINITY : ends[i - 1];
        }

        @SuppressWarnings("ReferenceEquality")
        void extend(double end, @Nullable Parabola parabola) {
            if (end <= start(size)) {
                return;
            }
            if (size == ends.length) {
                ends = Arrays.copyOf(ends, 2 * size);
                parabolas = Arrays.copyOf(parabolas, 2 * size);
            }
            size += size > 0 && parabolas[size - 1] == parabola ? 0 : 1;
            ends[size - 1] = end;
            parabolas[size - 1] = parabola;
        }

        /** The first piece that ends past a value. */
        int at(double value) {
            int low = 0;
            for (int high = size - 1; low < high; ) {
                int middle = (low + high) >>> 1;
                if (ends[middle] > value) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            return low;
        }
    }

    private Pieces pieces = new Pieces();
    private Pieces spare = new Pieces();

    Envelope(double tie) {
        super(tie);
    }

    @Override
    void open(int newPosition, double newCeiling) {
        super.open(newPosition, newCeiling);
        pieces.size = 0;
        pieces.extend(Double.POSITIVE_INFINITY, null);
    }

    @Override
    boolean offer(Knot source, double base, LineError line) {
        double[] terms = source.terms;
        double give = 1 / line.startWeight();
        double coupling = line.coupling();
        double lever = 1 / coupling;
        double endWeight = line.endWeight();
        double start = line.bestStart(0);
        double end = line.bestEnd(0);
        boolean kept = false;
        count(source.paths.length);
        for (int i = 0, at = 0; i < source.paths.length; i++, at += STRIDE) {
            double before = terms[at + CURVATURE];
            double miss = terms[at + CENTRE] - start;
            // The new curvature is stiffness / slack. Most parabolas are turned away after one division.
            double slack = 1 + before * give;
            double stiffness = before * coupling * coupling + endWeight * slack;
            double least = base + terms[at + LEAST];
            if (stiffness == 0) {
                kept |= offerFlat(least + before / slack * miss * miss, source.paths[i]);
                continue;
            }
            double share = before / stiffness;
            least += share * endWeight * miss * miss;
            if (least >= ceiling) {
                continue;
            }
            double centre = end - share * coupling * miss;
            double low = Double.NEGATIVE_INFINITY;
            double high = Double.POSITIVE_INFINITY;
            if (before > 0 && Double.isFinite(lever)) {
                // At other end values the best start value is one where another parabola of the source is lower.
                double pull = start + before * give * terms[at + CENTRE];
                low = end + (pull - slack * terms[at + (lever > 0 ? HIGH : LOW)]) * lever;
                high = end + (pull - slack * terms[at + (lever > 0 ? LOW : HIGH)]) * lever;
                double outside = centre < low ? low - centre : centre > high ? centre - high : 0;
                if (stiffness * outside * outside >= (ceiling - least) * slack) {
                    continue;
                }
            }
            kept |= offer(least, stiffness / slack, centre, low, high, source.paths[i]);
        }
        return kept;
    }

    /** Keeps a parabola if it gains anything within a range. */
    private boolean offer(double least, double curvature, double centre, double low, double high, Knot.Path before) {
        double reach = Math.sqrt((ceiling - least) / curvature);
        double from = low > centre - reach ? low : centre - reach;
        double to = high < centre + reach ? high : centre + reach;
        if (from > to || !gains(least, curvature, centre, from, to)) {
            return false;
        }
        insert(new Parabola(least, curvature, centre, new Knot.Path(position, before)), reach);
        return true;
    }

    @Override
    @Nullable
    Knot close() {
        Knot.Path[] paths = new Knot.Path[pieces.size + 1];
        double[] terms = new double[paths.length * STRIDE];
        int count = 0;
        for (int i = 0; i < pieces.size; i++) {
            Parabola parabola = pieces.parabolas[i];
            if (parabola == null || parabola.least >= ceiling) {
                continue;
            }
            double reach = Math.sqrt((ceiling - parabola.least) / parabola.curvature);
            double low = Math.max(pieces.start(i), parabola.centre - reach);
            double high = Math.min(pieces.ends[i], parabola.centre + reach);
            if (low <= high) {
                int at = count * STRIDE;
                terms[at + LEAST] = parabola.least;
                terms[at + CURVATURE] = parabola.curvature;
                terms[at + CENTRE] = parabola.centre;
                terms[at + LOW] = low - PADDING * reach;
                terms[at + HIGH] = high + PADDING * reach;
                paths[count++] = parabola.path;
            }
        }
        if (flat != null) {
            terms[count * STRIDE + LEAST] = ceiling;
            paths[count++] = flat;
        }
        return count == 0
                ? null
                : new Knot(position, Arrays.copyOf(paths, count), Arrays.copyOf(terms, count * STRIDE), STRIDE);
    }

    /** Whether a parabola is under the envelope, by more than a tie, anywhere in a range. */
    private boolean gains(double least, double curvature, double centre, double low, double high) {
        count(2);
        double from = low;
        for (int i = pieces.at(low); ; i++) {
            Parabola old = pieces.parabolas[i];
            if (old == null) {
                return true;
            }
            double to = high < pieces.ends[i] ? high : pieces.ends[i];
            double bend = curvature - old.curvature;
            double lowest;
            if (bend > 0) {
                double vertex = centre + old.curvature / bend * (centre - old.centre);
                lowest = vertex < from ? from : vertex > to ? to : vertex;
            } else {
                double middle = (from + to) / 2;
                lowest = curvature * (middle - centre) > old.curvature * (middle - old.centre) ? from : to;
            }
            if (least + curvature * (lowest - centre) * (lowest - centre) < valueOf(old, lowest) - tie) {
                return true;
            }
            if (to >= high) {
                return false;
            }
            from = to;
        }
    }

    /** Takes the exact minimum with a parabola, as far from its centre as it is under the ceiling. */
    private void insert(Parabola fresh, double reach) {
        count(10 + pieces.size);
        // However narrow it is, its lowest point must stay.
        double low = Math.nextDown(fresh.centre - reach);
        double high = Math.nextUp(fresh.centre + reach);
        spare.size = 0;
        for (int i = 0; i < pieces.size; i++) {
            Parabola old = pieces.parabolas[i];
            if (pieces.ends[i] > low && pieces.start(i) < high) {
                double from = Math.max(low, pieces.start(i));
                double to = Math.min(high, pieces.ends[i]);
                spare.extend(from, old);
                if (old == null) {
                    spare.extend(to, fresh);
                } else {
                    extendByLower(fresh, old, from, to);
                }
            }
            spare.extend(pieces.ends[i], old);
        }
        Pieces former = pieces;
        pieces = spare;
        spare = former;
    }

    /** Their difference is {@code a s^2 + 2 b s + c}, where s runs from -1 to 1 over the range. */
    private void extendByLower(Parabola fresh, Parabola old, double from, double to) {
        double half = (to - from) / 2;
        double middle = from + half;
        double a = (fresh.curvature - old.curvature) * half * half;
        double b = (fresh.curvature * (middle - fresh.centre) - old.curvature * (middle - old.centre)) * half;
        double c = valueOf(fresh, middle) - valueOf(old, middle);
        double scale = Math.abs(a) + 2 * Math.abs(b);
        if (Math.abs(c) >= scale) {
            spare.extend(to, c < 0 ? fresh : old);
            return;
        }
        // Scaled, so that the squares neither overflow nor vanish.
        a /= scale;
        b /= scale;
        c /= scale;
        double first = 1;
        double second = 1;
        double discriminant = b * b - a * c;
        if (discriminant > 0) {
            double q = -(b + Math.copySign(Math.sqrt(discriminant), b));
            first = Math.max(-1, Math.min(1, Math.min(q / a, c / q)));
            second = Math.max(-1, Math.min(1, Math.max(q / a, c / q)));
        }
        double left = -1;
        for (int part = 0; part < 3; part++) {
            double right = part == 0 ? first : part == 1 ? second : 1;
            if (right > left) {
                double s = (left + right) / 2;
                // Without roots the sign is the same throughout, but it may touch 0 in the middle.
                boolean lower = discriminant > 0 ? (a * s + 2 * b) * s + c < 0 : a + c < 0;
                spare.extend(right == 1 ? to : Math.min(to, middle + right * half), lower ? fresh : old);
            }
            left = right;
        }
    }

    private static double valueOf(Parabola parabola, double value) {
        return parabola.least + parabola.curvature * (value - parabola.centre) * (value - parabola.centre);
    }
}
