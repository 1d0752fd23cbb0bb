package dev.cleave.runner.delivery;

/** How a command ended. */
public enum Outcome {
    DONE(0),
    /** Bad data, or a job or a group failed. */
    FAILED(1),
    /** Bad usage or configuration. */
    MISCONFIGURED(2),
    /** All went well, and a change failed the gate. */
    GATE_FAILED(3);

    private final int exitCode;

    Outcome(int exitCode) {
        this.exitCode = exitCode;
    }

    public int exitCode() {
        return exitCode;
    }
}
