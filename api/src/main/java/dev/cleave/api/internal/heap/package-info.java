/**
 * The check of the heap that Cleave's own modules share. Not for plugins: it may change in any release.
 *
 * <p>It may use the API.
 */
@NullMarked
package dev.cleave.api.internal.heap;

import org.jspecify.annotations.NullMarked;
