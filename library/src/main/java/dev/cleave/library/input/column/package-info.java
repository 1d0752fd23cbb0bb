/**
 * What each column is for, and the series that the columns make.
 *
 * <p>A column's <em>profile</em> is a running summary of its cells. From the profiles and the names, each column gets a
 * <em>role</em>: value, time, weight, or none. A <em>scan</em> reads all rows once, keeps the columns that have a role, and
 * profiles the rest. Roles are guessed from the first rows so that one scan is enough, and decided again from all rows; if
 * the two differ the table is scanned again. So a result never depends on the size of the sample.
 *
 * <p>A <em>group</em> is the rows that share a key, and becomes one series. A bad cell fails its group alone. If the
 * times repeat or start over and no key was given, {@code LongForm} looks for one, and the table is read again by it.
 * {@code SeriesAssembler} then deals the columns out, and {@code RowOrders} says in which order each series counts.
 *
 * <p>A <em>pinned</em> request gives k or a price. It gets every correction of a misread, but no judgement of order,
 * groups or missing codes, which would change a result that was right.
 */
@NullMarked
package dev.cleave.library.input.column;

import org.jspecify.annotations.NullMarked;
