package dev.cleave.library.input.format.benchmarks;

import dev.cleave.library.input.format.benchmarks.tools.Score;
import java.util.List;

/** One row of a history: the files of one build, which are its modules and the members of its matrix. */
record Run(String label, List<Part> parts) {

    /**
     * One file of a run.
     *
     * @param words those of its name, which tell the members of a matrix apart
     * @param fault why it is not a whole result, with its name; empty if it is one
     */
    record Part(List<String> words, List<Score> scores, String fault) {}
}
