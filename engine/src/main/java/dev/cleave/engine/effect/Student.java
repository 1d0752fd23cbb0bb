package dev.cleave.engine.effect;

/** Student's distribution, through the normal deviate that is as rare (Wallace, <i>Bounds on normal approximations</i>). With a degree or less it says nothing. */
record Student(double degrees) {

    /** A normal value is further from 0 than this once in 20 times. */
    private static final double USUAL = 1.959964;

    /** The size that is passed once in 20 times. */
    double usual() {
        return degrees > 1
                ? Math.sqrt(degrees * Math.expm1(USUAL * USUAL / (degrees - 0.5)))
                : Double.POSITIVE_INFINITY;
    }

    /** The chance of a value at least this far from 0. */
    double beyond(double value) {
        if (degrees <= 1) {
            return 1;
        }
        double z = Math.sqrt((degrees - 0.5) * Math.log1p(value * value / degrees));
        double density = Math.sqrt(2 / Math.PI) * Math.exp(-z * z / 2);
        // Near 0 a power series gives what lies within; further out, Laplace's continued fraction gives the tail.
        double nested = z < 3 ? 0 : z;
        for (int term = 40; term > 0; term--) {
            nested = z < 3 ? 1 + nested * z * z / (2 * term + 1) : z + term / nested;
        }
        return z < 3 ? 1 - density * z * nested : density / nested;
    }
}
