package dev.cleave.engine.noise;

import dev.cleave.engine.measure.Tuning;
import dev.cleave.engine.rows.SeriesCopy;
import java.util.Arrays;

/**
 * How a residual follows from those before it: a weighted sum of the last two, and of moving means over 4, 16, 64 rows and
 * so on. That covers an autoregression, a smooth curve, slow waves under white noise and a random walk. What it cannot
 * predict is an <i>innovation</i>. It starts afresh in each segment, so a jump between segments costs nothing here.
 */
public final class Memory {
    /** White noise. */
    public static final Memory NONE = new Memory(new double[2], 1);

    /** The fit looks at no more rows than this. */
    private static final int SAMPLE = 1 << 14;

    /** Those of the last row, of the one before, and of the moving means. */
    private final double[] weights;

    /** The size of an innovation as a share of a residual's, by which a segment's first row is shrunk. */
    private final double start;

    private Memory(double[] weights, double start) {
        this.weights = weights;
        this.start = start;
    }

    /**
     * Fits residuals, cut off at a limit. Terms are added while the best one pays Schwarz's price.
     *
     * @param wary whether the first term need hardly pay, since a test must not assume what few rows cannot refute
     */
    static Memory fit(double[] residuals, int[] edges, double limit, boolean wary) {
        int size = edges[edges.length - 1];
        if (!wary && looksWhite(residuals, size, limit)) {
            return NONE;
        }
        int terms = 2;
        while (span(terms) * 8 <= Math.min(size, 1 << 15)) {
            terms++;
        }
        int stride = Integer.highestOneBit(1 + 2 * (size / SAMPLE));
        double[][] products = products(residuals, edges, limit, terms, stride);
        double rows = (double) (size - edges.length + 1) / stride;
        double total = products[terms][terms];
        double[] best = new double[terms];
        double left = total;
        for (int round = 0; round < Math.min(terms, size / 8); round++) {
            int added = -1;
            double most = 0;
            double[] weights = best;
            for (int term = 0; term < terms; term++) {
                if (best[term] == 0 && products[term][term] > 1e-12 * total) {
                    double weight = products[term][terms] / products[term][term];
                    double[] tried = with(best, products, term, weight);
                    double gain = weight * products[term][terms];
                    if (gain > most && isPersistent(tried)) {
                        added = term;
                        most = gain;
                        weights = tried;
                    }
                }
            }
            double price = wary && round == 0 ? Tuning.STANDARD.waryPrice() : price(added, size);
            if (added < 0 || -rows * Math.log1p(-Math.min(1, most / left)) <= price) {
                break;
            }
            Vectors.eliminate(products, added);
            best = weights;
            left = Math.max(left - most, 1e-12 * total);
        }
        int used = terms;
        while (used > 2 && best[used - 1] == 0) {
            used--;
        }
        return left == total ? NONE : new Memory(Arrays.copyOf(best, used), Math.sqrt(left / total));
    }

    /** Overwrites the residuals of some segments with their innovations. One beyond the limit predicts no more than that. */
    public void filter(double[] residuals, int[] edges, double limit) {
        for (int i = 1; !isWhite() && i < edges.length; i++) {
            if (edges[i] > edges[i - 1]) {
                filter(residuals, edges[i - 1], edges[i], limit);
            }
        }
    }

    private void filter(double[] values, int from, int to, double limit) {
        double[] past = new double[weights.length];
        Arrays.fill(past, within(values[from], limit));
        values[from] *= start;
        for (int row = from + 1; row < to; row++) {
            double value = values[row];
            double predicted = 0;
            for (int term = 0; term < past.length; term++) {
                predicted += weights[term] * past[term];
            }
            values[row] = value - predicted;
            advance(past, remembered(value, past[0], limit), row - from + 1);
        }
    }

    public boolean isWhite() {
        return start == 1;
    }

    /** How much of a lasting shift each innovation sees: 1 in white noise, and 0 in a random walk. */
    public double pull() {
        return Math.max(0, 1 - Arrays.stream(weights).sum());
    }

    /** How many rows tell as much about a level as one independent row would. */
    public double inflation() {
        return Math.max(1, Math.pow(start / pull(), 2));
    }

    /** The variance of a residual over that of an innovation. It is large only where each row lies near the last. */
    public double smoothness() {
        return 1 / (start * start);
    }

    /** Fitting segments takes the slow part out of the residuals, and few rows leave it uncertain. This gives it back, and some standard errors more. */
    Memory cautious(int rows, double fitted, double errors) {
        double pull = pull();
        double hidden = (fitted + 1) * (2 - pull) / rows + errors * Math.sqrt(Math.abs(pull * (2 - pull)) / rows);
        double[] slower = weights.clone();
        int slowest = weights.length > 2 && weights[weights.length - 1] > 0 ? weights.length - 1 : 0;
        slower[slowest] += Math.min(pull, hidden);
        return isWhite() ? this : new Memory(slower, start);
    }

    /** The description length of the weights, and of what shrinking each segment's first row hides. */
    double length(int rows, int segments) {
        double length = -2 * segments * Math.log(start);
        for (int term = 0; term < weights.length; term++) {
            length += weights[term] == 0 ? 0 : price(term, rows);
        }
        return length;
    }

    /** Whether neither neighbours nor blocks of any length add up to more than chance allows. It spares most fits. */
    private static boolean looksWhite(double[] residuals, int size, double limit) {
        double[] sums = new double[size / 4 + 1];
        double squares = 0;
        double products = 0;
        double last = 0;
        for (int row = 0; row < size; row++) {
            double value = within(residuals[row], limit);
            sums[row >> 2] += value;
            squares += value * value;
            products += value * last;
            last = value;
        }
        double errors = Math.max(1.5, Math.sqrt(Math.log(size)) - 1);
        boolean white = products <= errors * squares / Math.sqrt(size);
        for (int length = 4; white && length <= size / 2; length *= 2) {
            int blocks = size / length;
            double between = 0;
            for (int block = 0; block < blocks; block++) {
                between += sums[block] * sums[block];
                sums[block / 2] = block % 2 == 0 ? sums[block] : sums[block / 2] + sums[block];
            }
            white = between / length <= (blocks + 2 * errors * Math.sqrt(blocks)) * squares / size;
        }
        return white;
    }

    private static double price(int term, int rows) {
        return Math.log(rows) + (term == 0 ? 0 : 2);
    }

    /** Residuals that swing back are what too many segments leave, and must not pass for a kind of noise. */
    private static boolean isPersistent(double[] weights) {
        boolean swings = Arrays.stream(weights, 2, weights.length).anyMatch(weight -> weight < 0);
        // Beside weights that add up to most of a row, a negative one follows the slope of a smooth wander.
        return Arrays.stream(weights).sum() > (swings ? 0.5 : 0);
    }

    private static long span(int term) {
        return 1L << (2 * (term - 1));
    }

    private static void advance(double[] past, double value, int seen) {
        past[1] = past[0];
        past[0] = value;
        double rate = 0.25;
        for (int term = 2; term < past.length; term++, rate *= 0.25) {
            past[term] += (value - past[term]) * (seen * rate < 1 ? 1.0 / seen : rate);
        }
    }

    /** A residual that leaps beyond the limit is cut off there. One that wanders beyond it is not. */
    private static double remembered(double value, double last, double limit) {
        return Math.abs(value) <= limit || Math.abs(value - last) <= limit * Tuning.STANDARD.smoothStep()
                ? value
                : Math.copySign(limit, value);
    }

    static double within(double value, double limit) {
        return value > limit ? limit : value < -limit ? -limit : value;
    }

    /** The sums of products of the terms and, last, of the residual that they are to predict. */
    private static double[][] products(double[] residuals, int[] edges, double limit, int terms, int stride) {
        double[][] products = new double[terms + 1][terms + 1];
        double[] past = new double[terms];
        for (int i = 1; i < edges.length; i++) {
            Arrays.fill(past, within(residuals[edges[i - 1]], limit));
            for (int row = edges[i - 1] + 1; row < edges[i]; row++) {
                double value = remembered(residuals[row], past[0], limit);
                if ((row & (stride - 1)) == 0) {
                    add(products, past, value);
                }
                advance(past, value, row - edges[i - 1] + 1);
            }
        }
        for (int one = 0; one < terms; one++) {
            for (int other = one + 1; other <= terms; other++) {
                products[other][one] = products[one][other];
            }
        }
        return products;
    }

    private static void add(double[][] products, double[] past, double value) {
        for (int one = 0; one < past.length; one++) {
            double[] line = products[one];
            for (int other = one; other < past.length; other++) {
                line[other] += past[one] * past[other];
            }
            line[past.length] += past[one] * value;
        }
        products[past.length][past.length] += value * value;
    }

    /** The weights once one more term has one. The rows of those in use hold their regressions on the others. */
    private static double[] with(double[] weights, double[][] products, int added, double weight) {
        double[] more = SeriesCopy.gather(
                weights.length, term -> weights[term] == 0 ? 0 : weights[term] - weight * products[term][added]);
        more[added] = weight;
        return more;
    }
}
