/**
 * Costs made of other costs, one for each column or for each kind of range, and the laws and descriptions that costs
 * share. A sum of superadditive costs is superadditive, so the law carries over.
 *
 * <p>Of this module it may use {@code column} and {@code threads}.
 */
@NullMarked
package dev.cleave.penalties.combine;

import org.jspecify.annotations.NullMarked;
