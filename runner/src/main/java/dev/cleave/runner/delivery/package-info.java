/**
 * Takes results to their places: each job's files, standard output and standard error. All of it runs on one thread,
 * except that the {@link Terminal} also takes the line of progress from another.
 *
 * <p>A job's files are drafts until every one of them is whole, and only then replace their targets. So a writer that
 * fails costs that job its new files, and nothing else: the old files stay, and the other jobs go on. A job that ended
 * well leaves a stamp, by which {@code --resume} skips it.
 *
 * <p>It may use the library and what that rests on, and no other package of the runner.
 */
@NullMarked
package dev.cleave.runner.delivery;

import org.jspecify.annotations.NullMarked;
