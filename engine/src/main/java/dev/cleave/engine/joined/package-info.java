/** The unbroken line through given knots, for the stages that verify, weigh and describe an answer of joined lines. */
@NullMarked
package dev.cleave.engine.joined;

import org.jspecify.annotations.NullMarked;
