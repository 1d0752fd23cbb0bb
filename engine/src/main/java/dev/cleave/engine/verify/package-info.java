/**
 * Believes of a segmenter's answer only what can be checked: its boundaries, its cost, and a lower bound that neither a
 * neighbouring answer nor a breach of the cost's declared laws refutes.
 *
 * <p>Of this module it may use {@code guard}, {@code joined} and {@code plugin}.
 */
@NullMarked
package dev.cleave.engine.verify;

import org.jspecify.annotations.NullMarked;
