/**
 * Rows of cells, whatever the format, and where among them the header and the data are.
 *
 * <p>The <em>sample</em> is the first few hundred rows. Its later half is taken to be data, and tells what each column
 * holds ({@code ColumnKinds}). A <em>value</em> is a number or a time. The rows above are judged against those kinds: the
 * {@code Header} is the best row of words where values belong, titles stand above it, and units below. At the other end,
 * {@code Footer} holds back totals and footnotes until it is known that no data follows. {@link DataRows} gives the rest.
 *
 * <p>A <em>wide</em> table has its times across the header. {@link WideForm} recognises it, and {@link Unpivoted} gives it
 * a row for each value, so that nothing later needs to know.
 *
 * <p>A reader fills one {@link Row} again and again, so whoever keeps a row copies it.
 *
 * <p>Of this module it may use {@code input} and {@code cell}.
 */
@NullMarked
package dev.cleave.library.input.table;

import org.jspecify.annotations.NullMarked;
