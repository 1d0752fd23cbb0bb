package dev.cleave.library.input;

/** A file cannot be read. The message says where, what was found, what was expected and what to do. */
public final class InputException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private long layoutLine = -1;

    public InputException(String message) {
        super(message);
    }

    public InputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A fault that may come of dividing the lines wrongly, or of a preamble. The line is 0 if it has none. */
    public static InputException ofLayout(String message, long line) {
        InputException fault = new InputException(message);
        fault.layoutLine = line;
        return fault;
    }

    /** The line of a fault {@linkplain #ofLayout of layout}, and -1 for any other. */
    public long layoutLine() {
        return layoutLine;
    }
}
