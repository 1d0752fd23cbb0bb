/**
 * Runs segmentations: give {@link dev.cleave.engine.Cleave} a series and a {@link dev.cleave.engine.Request}, and get a
 * verified {@link dev.cleave.engine.Result}. Enums here may gain constants.
 *
 * <p>{@code Pipeline} calls the stages, which are the packages {@code request}, {@code rows}, {@code bind},
 * {@code select}, {@code solve} and {@code describe}. No stage knows a later one, or this package. The module depends
 * on the API alone.
 */
@NullMarked
package dev.cleave.engine;

import org.jspecify.annotations.NullMarked;
