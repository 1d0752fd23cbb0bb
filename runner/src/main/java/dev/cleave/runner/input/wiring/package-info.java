/** The Guice module that lists the input formats. */
@NullMarked
package dev.cleave.runner.input.wiring;

import org.jspecify.annotations.NullMarked;
