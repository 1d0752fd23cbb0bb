/**
 * The least {@code value(a) + p(a, target)} over the <i>candidates</i> a, for one target after another.
 *
 * <p>A <i>block</i> is a run of 8, 64, ... candidates, and its <i>anchor</i> h is the last of them, or a later one. It
 * stores M, the least {@code value(a) + p(a, h)}. A superadditive cost has {@code p(a, target) >= p(a, h) + p(h,
 * target)}, so {@code M + p(h, target)} bounds the whole block in one call. A block is <i>closed</i> while that bound
 * stands in for it, and <i>opened</i> into its children when the bound beats the best single candidate, or <i>leaf</i>.
 *
 * <p>A block is given up only for a candidate that every later target may use. That keeps a minimum length exact,
 * where PELT's rule does not. {@code CandidateTree} lists the invariants.
 *
 * <p>Of this module it may use {@code search}.
 */
@NullMarked
package dev.cleave.algorithms.exact.tree;

import org.jspecify.annotations.NullMarked;
