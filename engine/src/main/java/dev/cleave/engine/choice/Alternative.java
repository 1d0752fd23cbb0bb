package dev.cleave.engine.choice;

/** What another number of segments would cost, all other settings being equal. Only the engine implements it. */
public interface Alternative {

    /** {@return the number of segments} */
    int k();

    /** {@return the cost of the best segmentation found} */
    double cost();

    /** {@return a proven value that no segmentation into k is below; the cost itself if that is optimal} */
    double lowerBound();

    /**
     * {@return the change points that have this cost} Where k was chosen, they are those that {@code Request.changes(k - 1)}
     * gives; on a long series they are found greedily, and that request may improve on them.
     */
    default int[] changePoints() {
        return new int[0];
    }

    /** {@return whether the cost is proven optimal} */
    default boolean isExact() {
        return lowerBound() >= cost();
    }
}
