/**
 * What goes into an analyzer and comes out of it. These types know nothing else of the library.
 */
@NullMarked
package dev.cleave.library.value;

import org.jspecify.annotations.NullMarked;
