/**
 * Believes of a segmenter's answer only what can be checked: its boundaries, its cost, and a lower bound that neither a
 * neighbouring answer nor a breach of the cost's declared laws refutes.
 */
@NullMarked
package dev.cleave.engine.verify;

import org.jspecify.annotations.NullMarked;
