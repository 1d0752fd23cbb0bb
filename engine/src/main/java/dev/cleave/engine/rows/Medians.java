package dev.cleave.engine.rows;

/** The middle of some values, and other ranks. The JDK can only sort, which takes several times as long. */
public final class Medians {
    private Medians() {}

    /** Reorders the values, and gives NaN if there are none. */
    public static double of(double[] values) {
        int count = values.length;
        return count == 0 ? Double.NaN : ranked(values, (count - 1) / 2) / 2 + ranked(values, count / 2) / 2;
    }

    /** Reorders the values, none of them NaN, and gives the one that has so many before it. This is Hoare's selection. */
    public static double ranked(double[] values, int rank) {
        int low = 0;
        int high = values.length - 1;
        while (low < high) {
            double pivot = values[rank];
            int up = low;
            int down = high;
            while (up <= down) {
                if (values[up] < pivot) {
                    up++;
                } else if (values[down] > pivot) {
                    down--;
                } else {
                    double other = values[up];
                    values[up++] = values[down];
                    values[down--] = other;
                }
            }
            low = down < rank ? up : low;
            high = rank < up ? down : high;
        }
        return values[rank];
    }
}
