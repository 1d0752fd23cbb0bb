/**
 * Compact storage that grows a row at a time and keeps no object for a row.
 *
 * <p>Of this module it may use {@code input} and {@code cell}.
 */
@NullMarked
package dev.cleave.library.input.store;

import org.jspecify.annotations.NullMarked;
