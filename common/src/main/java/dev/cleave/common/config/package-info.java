/**
 * From YAML text or flags to checked jobs. It opens no file and takes paths as text, so they may be URIs.
 *
 * <p>Text becomes a tree of {@link Node nodes}, in which every scalar is still spelt as the user wrote it. Each key's
 * declaration then gives its value a type, a job is laid over the defaults, and the engine checks the request that
 * results. No step stops at a fault: each adds to {@link Faults}, so that the user hears all of them at once.
 *
 * <p>It may use the engine, {@code common.text} and the parser of YAML.
 */
@NullMarked
package dev.cleave.common.config;

import org.jspecify.annotations.NullMarked;
