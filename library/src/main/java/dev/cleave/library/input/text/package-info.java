/**
 * From bytes to characters, whatever the encoding.
 *
 * <p>Of this module it may use {@code input}.
 */
@NullMarked
package dev.cleave.library.input.text;

import org.jspecify.annotations.NullMarked;
