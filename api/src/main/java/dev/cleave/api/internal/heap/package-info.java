/** The check of the heap that Cleave's own modules share. Not for plugins: it may change in any release. */
@NullMarked
package dev.cleave.api.internal.heap;

import org.jspecify.annotations.NullMarked;
