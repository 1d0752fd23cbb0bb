/**
 * The two stages of a job, which the command and an embedder share: a file is read, and each of its series is solved and
 * gated. It may use every package of the library but the root and {@code embed}, and knows nothing of threads or of
 * where results go.
 */
@NullMarked
package dev.cleave.library.job;

import org.jspecify.annotations.NullMarked;
