/** What happened at rows that the caller names: the size of each step, with an interval and a p-value that pays for no search. */
@NullMarked
package dev.cleave.engine.effect;

import org.jspecify.annotations.NullMarked;
