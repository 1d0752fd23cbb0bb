package dev.cleave.engine.select.model;

/**
 * What a model fits to each segment.
 *
 * @param words for the result, to follow "Each segment has"
 * @param fewestRows the fewest rows to which it can be fitted well
 * @param ownSpread whether each segment has a variance of its own; if not, the penalty is least squares
 * @param joined whether the segments are lines that meet
 */
public record Form(String penalty, String words, int fewestRows, boolean ownSpread, boolean joined) {

    /** Makes a form whose segments are fitted apart. */
    public Form(String penalty, String words, int fewestRows, boolean ownSpread) {
        this(penalty, words, fewestRows, ownSpread, false);
    }
}
