/**
 * What the Python package needs done in Java, since a call across for each row would be slow. It is no API.
 *
 * <p>It may use the API, the library and {@code common}.
 */
@NullMarked
package dev.cleave.python;

import org.jspecify.annotations.NullMarked;
