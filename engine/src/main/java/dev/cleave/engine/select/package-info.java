/** The stage that chooses the model and k where the request leaves them open. It returns a {@code Decision}. */
@NullMarked
package dev.cleave.engine.select;

import org.jspecify.annotations.NullMarked;
