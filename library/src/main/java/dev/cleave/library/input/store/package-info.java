/** Compact storage that grows a row at a time and keeps no object for a row. */
@NullMarked
package dev.cleave.library.input.store;

import org.jspecify.annotations.NullMarked;
