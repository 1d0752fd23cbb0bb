/** From bytes to characters, whatever the encoding. */
@NullMarked
package dev.cleave.library.input.text;

import org.jspecify.annotations.NullMarked;
