/**
 * Segments many series on a Spark cluster: {@link dev.cleave.spark.SparkCleave} from code, or a YAML batch.
 *
 * <p>The plan is one shuffle by key and a sort within each partition. A task holds one series at a time, and no rows go
 * to the driver. Its result depends on its rows alone, so it can be retried, and if it is killed it stops at the
 * search's next report of progress. Every class in the jar for {@code spark-submit} is under {@code dev.cleave}, so
 * none can clash with Spark's.
 *
 * <p>It may use the engine and {@code common}, but not the library, the runner or a built-in plugin.
 */
@NullMarked
package dev.cleave.spark;

import org.jspecify.annotations.NullMarked;
