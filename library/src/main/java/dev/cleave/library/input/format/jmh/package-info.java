/**
 * A folder of JMH's result files, one for each run, read as a history: a series for each benchmark, mode and set of
 * parameters, with a row for each run. Its one column is named by the unit, which tells a rate from a time.
 */
@NullMarked
package dev.cleave.library.input.format.jmh;

import org.jspecify.annotations.NullMarked;
