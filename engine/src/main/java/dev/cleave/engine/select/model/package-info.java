/**
 * The models that compete where no penalty is named. Each is one small {@code CandidateModel}, listed in {@code
 * CandidateModels}. It says when it is worth trying, and has the {@code ModelFitter} sweep and score its penalty.
 */
@NullMarked
package dev.cleave.engine.select.model;

import org.jspecify.annotations.NullMarked;
