package dev.cleave.engine.judge;

import dev.cleave.engine.measure.Model;
import dev.cleave.engine.noise.Memory;

/** One thing in which a change can show, such as the level of a column, with the noise that it has. */
interface Signal {
    /** Tests two segments against one. */
    Score change(Model fitted, int from, int at, int to);

    /** Tests a segment that lies above both of its neighbours, or below both, against none. */
    default Score episode(Model fitted, int from, int start, int end, int to) {
        return Score.NONE;
    }

    /** How the noise about the model's own fit remembers. */
    default Memory memory() {
        return Memory.NONE;
    }
}
