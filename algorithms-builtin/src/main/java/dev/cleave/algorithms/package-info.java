/**
 * The algorithms that ship with Cleave. Users reach them by name, never by class.
 *
 * <p>The module depends on the API alone. An algorithm sees costs and never data, and takes a fast path only by what
 * the cost declares.
 */
@NullMarked
package dev.cleave.algorithms;

import org.jspecify.annotations.NullMarked;
