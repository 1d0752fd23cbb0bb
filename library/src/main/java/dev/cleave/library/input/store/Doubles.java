package dev.cleave.library.input.store;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/** A list of numbers in blocks, so that growing never copies more than one block. */
public final class Doubles {

    /** 256 KiB: small enough for any collector to allocate as an ordinary object. */
    private static final int BLOCK = 1 << 15;

    private final Deque<double[]> full = new ArrayDeque<>(1);
    private double[] last = new double[16];
    private int used;

    public void add(double value) {
        if (used == last.length) {
            grow();
        }
        last[used++] = value;
    }

    public void addAll(double[] values, int count) {
        for (int from = 0, part; from < count; from += part) {
            if (used == last.length) {
                grow();
            }
            part = Math.min(count - from, last.length - used);
            System.arraycopy(values, from, last, used, part);
            used += part;
        }
    }

    public int size() {
        return full.size() * BLOCK + used;
    }

    /** Moves the numbers into one array, leaving the list empty. */
    public double[] drain() {
        double[] all = new double[size()];
        int at = 0;
        for (; !full.isEmpty(); at += BLOCK) {
            System.arraycopy(full.remove(), 0, all, at, BLOCK);
        }
        System.arraycopy(last, 0, all, at, used);
        last = new double[1];
        used = 0;
        return all;
    }

    private void grow() {
        if (used < BLOCK) {
            last = Arrays.copyOf(last, 2 * used);
        } else {
            full.add(last);
            last = new double[BLOCK];
            used = 0;
        }
    }
}
