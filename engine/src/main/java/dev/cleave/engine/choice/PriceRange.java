package dev.cleave.engine.choice;

/** A segmentation, and the prices of a change between which it is the best. Its cost holds no price. Only the engine implements it. */
public interface PriceRange extends Alternative {

    /** {@return the least price that was asked for at which it is the best} */
    double lowPrice();

    /** {@return the greatest such price} */
    double highPrice();
}
