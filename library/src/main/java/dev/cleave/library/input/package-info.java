/**
 * What to read ({@link InputSpec}) and what was read ({@link Input}). Reading starts at {@code format.InputReader}, and
 * goes through these packages in turn:
 *
 * <ol>
 *   <li>{@code format} opens the bytes, and a package below it turns them into rows of cells;
 *   <li>{@code table} finds the header and the data among those rows;
 *   <li>{@code schema} gives each column a role, from its profile;
 *   <li>{@code column} scans the rows, completes the {@link Schema}, and fills the series.
 * </ol>
 *
 * <p>{@code cell} and {@code store} serve them all. A judgement that could be wrong leaves a line in
 * {@link Notes}; a question that nothing settles is an {@link InputException} that names the option which does.
 *
 * <p>Neither this package nor one below it knows the rest of the library.
 */
@NullMarked
package dev.cleave.library.input;

import org.jspecify.annotations.NullMarked;
