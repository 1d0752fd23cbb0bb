/** What the Python package needs done in Java, since a call across for each row would be slow. It is no API. */
@NullMarked
package dev.cleave.python;

import org.jspecify.annotations.NullMarked;
