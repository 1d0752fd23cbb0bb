/**
 * Runs a plan on all cores, in two stages: a file is read, and each of its series is solved.
 *
 * <p>Both stages run on a pool. What they find is delivered on the caller's thread, in the order of the plan, so no
 * output depends on the number of threads. Each series takes a share of the heap, estimated from its size, from the
 * time it is submitted until it is delivered; the shares never add up to more than 1, unless a series runs alone.
 *
 * <p>It may use {@code plan}, {@code delivery}, the library and what that rests on.
 */
@NullMarked
package dev.cleave.runner.batch;

import org.jspecify.annotations.NullMarked;
