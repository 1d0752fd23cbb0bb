/**
 * The best unbroken line that bends at the boundaries.
 *
 * <p>Its cost does not add over segments, since neighbours share the value at their <i>knot</i>. So the dynamic program
 * keeps, for each position, the least cost so far as a function of that value: the minimum of some parabolas, one for
 * each way to get there (Fearnhead, Maidstone and Letchford, <i>Detecting changes in slope with an L0 penalty</i>).
 * Lines that need not meet cost no more, so their optima bound all that is still to come. Only what could beat the best
 * answer so far is kept; a value that a parabola must stay under for that is its <i>ceiling</i>.
 *
 * <p>The optimum of lines that need not meet is also the bound that is reported if the budget runs out. It is close
 * where one line fits, and loose where the data jump or wander.
 *
 * <p>Of this module it may use {@code exact}, the packages below that, and {@code support}.
 */
@NullMarked
package dev.cleave.algorithms.joined;

import org.jspecify.annotations.NullMarked;
