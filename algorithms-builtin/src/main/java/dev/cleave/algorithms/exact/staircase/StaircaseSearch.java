package dev.cleave.algorithms.exact.staircase;

import dev.cleave.algorithms.exact.search.Certificate;
import dev.cleave.algorithms.exact.search.Direction;
import dev.cleave.algorithms.exact.search.SearchContext;
import dev.cleave.algorithms.support.Completion;
import dev.cleave.api.Segmentation;
import java.util.Arrays;

/** Narrows the gap by passes with ever smaller rises. For a monotone cost without a minimum length. */
public final class StaircaseSearch {

    /** Each pass leaves at most this share of the last one's gap. Gentler falls prune better, but take more passes. */
    private static final double SHRINK = 1.0 / 3;

    private final SearchContext context;
    private final Certificate certificate;
    private final int k;
    private Steps[] windows;
    private Direction direction = Direction.FORWARD;
    private double lastWork;
    private double workBeforeLast;
    private double gap = Double.POSITIVE_INFINITY;

    public StaircaseSearch(SearchContext context, Certificate certificate) {
        this.context = context;
        this.certificate = certificate;
        this.k = context.problem().segmentCount();
        this.windows = new Steps[k + 1];
        Arrays.fill(windows, Steps.free(0, context.length()));
        windows[k] = Steps.free(context.length(), context.length());
    }

    /** Whether a pass can still help. The last is exact, unless k segments cost more than fewer do. */
    public boolean hasNext() {
        return gap > 0;
    }

    /** About the work of the next pass, if it grows as the last did. */
    public double nextWork() {
        return workBeforeLast == 0 ? lastWork : lastWork * lastWork / workBeforeLast;
    }

    public void pass() {
        double work = context.measure(this::walk);
        workBeforeLast = lastWork;
        lastWork = work;
    }

    private void walk() {
        double aim = SHRINK * Math.min(gap, certificate.upper() - certificate.lower());
        aim = aim < Segmentation.TOLERANCE * certificate.upper() ? 0 : aim;
        StaircasePass pass = new StaircasePass(context, certificate, direction, aim / k, windows);
        if (pass.total() < Double.POSITIVE_INFINITY) {
            Segmentation found = Completion.of(context.problem(), pass.boundaries(), k, 0);
            if (found.segmentCount() == k) {
                certificate.offer(found.boundaries());
            }
        }
        certificate.liveAtLeast(pass.total());
        gap = aim;
        windows = pass.windows();
        direction = direction.opposite();
    }
}
