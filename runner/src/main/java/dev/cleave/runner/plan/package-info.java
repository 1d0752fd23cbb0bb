/** From checked jobs to a plan: finds the inputs and refuses outputs that would destroy something. It reads no data. */
@NullMarked
package dev.cleave.runner.plan;

import org.jspecify.annotations.NullMarked;
