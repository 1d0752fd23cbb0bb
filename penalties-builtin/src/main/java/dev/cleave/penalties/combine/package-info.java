/**
 * Costs made of other costs, one for each column or for each kind of range, and the descriptions that all costs share. A sum of superadditive costs is superadditive, so the law carries over.
 */
@NullMarked
package dev.cleave.penalties.combine;

import org.jspecify.annotations.NullMarked;
