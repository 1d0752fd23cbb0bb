/**
 * The commands, and the wiring of the parts that they use.
 *
 * <p>It may use the rest of the runner, the library and what that rests on, but no built-in plugin. Only this package
 * knows Guice and picocli.
 */
@NullMarked
package dev.cleave.runner.cli;

import org.jspecify.annotations.NullMarked;
