package dev.cleave.penalties.scatter;

/**
 * The weighted products of a range's deviations from its means, for several variables, under Gaussian elimination.
 * Eliminating a variable leaves, for each of the others, its residuals from a regression on that one. Mutable.
 */
public abstract sealed class Scatter permits RoundedScatter, ExactScatter {

    final int variables;
    final boolean[] eliminated;
    final double[] means;
    final double[] spreads;
    private final double[][] multipliers;

    Scatter(int variables) {
        this.variables = variables;
        this.eliminated = new boolean[variables];
        this.means = new double[variables];
        this.spreads = new double[variables];
        this.multipliers = new double[variables][variables];
    }

    /** The place of a pair of variables in a triangular matrix. */
    static int cell(int j, int k) {
        return j >= k ? j * (j + 1) / 2 + k : k * (k + 1) / 2 + j;
    }

    /** The total weight of the range. */
    public abstract double weight();

    /** A variable's mean, roughly. */
    public final double mean(int variable) {
        return means[variable];
    }

    /** A variable's squares before any other was eliminated. */
    public final double spread(int variable) {
        return spreads[variable];
    }

    /** The squared residuals of a variable that is not eliminated. */
    public abstract double squares(int variable);

    /** A bound on the error of {@link #squares}; infinite or NaN if there is none. */
    public abstract double error(int variable);

    /** Eliminates a variable whose squares are well above their error. */
    public final void eliminate(int variable) {
        eliminated[variable] = true;
        double[] times = multipliers[variable];
        for (int j = 0; j < variables; j++) {
            times[j] = j == variable ? 1 : 0;
        }
        subtract(variable, times);
    }

    public final boolean isEliminated(int variable) {
        return eliminated[variable];
    }

    /** The slope of another variable on an eliminated one when that was taken out: 0 if the other went first. */
    public final double multiplier(int gone, int other) {
        return multipliers[gone][other];
    }

    /** Takes the pivot out of each variable that is not eliminated, and writes how many times. */
    abstract void subtract(int pivot, double[] times);
}
