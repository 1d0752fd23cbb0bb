/**
 * From checked jobs to a plan: finds the inputs and refuses outputs that would destroy something. It reads no data.
 *
 * <p>It may use the library and what that rests on, and no other package of the runner.
 */
@NullMarked
package dev.cleave.runner.plan;

import org.jspecify.annotations.NullMarked;
