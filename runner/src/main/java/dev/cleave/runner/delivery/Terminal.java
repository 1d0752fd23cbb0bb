package dev.cleave.runner.delivery;

import dev.cleave.common.text.SafeText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Standard output for results, and standard error for messages and one line of progress. All of it is UTF-8. */
public final class Terminal {

    private final OutputStream out;
    private final PrintStream err;
    private final boolean interactive;
    private final boolean debug;
    private int statusWidth;
    private boolean midLine;

    /**
     * Wraps the streams.
     *
     * @param interactive whether someone is watching standard error
     * @param debug whether errors come with stack traces
     */
    public Terminal(OutputStream out, OutputStream err, boolean interactive, boolean debug) {
        this.out = out;
        this.err = new PrintStream(err, false, StandardCharsets.UTF_8);
        this.interactive = interactive;
        this.debug = debug;
    }

    public boolean isInteractive() {
        return interactive;
    }

    /** Standard output, unbuffered. What is written must already be safe to show. */
    public OutputStream out() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                write(new byte[] {(byte) b}, 0, 1);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                writeOut(bytes, offset, length);
            }
        };
    }

    /** Writes text that is already safe to show on standard output. If the reader has left, the command goes on. */
    public void print(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        try {
            writeOut(bytes, 0, bytes.length);
        } catch (IOException e) {
            if (!ClosedPipe.caused(e)) {
                throw new UncheckedIOException(e);
            }
        }
    }

    public void say(String message) {
        line(SafeText.forTerminal(message));
    }

    public void note(String message) {
        say("note: " + message);
    }

    public void error(String message) {
        say("error: " + message);
    }

    /** Shows a stack trace, if those were asked for. */
    public void trace(Throwable cause) {
        if (debug) {
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            trace.toString().replace("\t", "    ").lines().forEach(this::say);
        }
    }

    /** Draws a line that the next output wipes; an empty one wipes it now. */
    public synchronized void status(String text) {
        if (!midLine && (statusWidth > 0 || !text.isEmpty())) {
            err.print("\r" + " ".repeat(statusWidth) + "\r" + text);
            err.flush();
            statusWidth = text.length();
        }
    }

    private synchronized void line(String text) {
        status("");
        err.print(text + "\n");
        err.flush();
    }

    private synchronized void writeOut(byte[] bytes, int offset, int length) throws IOException {
        if (length > 0) {
            status("");
            out.write(bytes, offset, length);
            out.flush();
            midLine = bytes[offset + length - 1] != '\n';
        }
    }
}
