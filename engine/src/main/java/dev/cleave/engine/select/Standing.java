package dev.cleave.engine.select;

import dev.cleave.engine.select.model.Length;

/** How one entry did in the contest. */
public record Standing(String name, int changes, Length length) {}
