package dev.cleave.library.input.format;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Limits;
import java.io.IOException;
import java.util.concurrent.CancellationException;

/** The readers of binary formats meet damaged files with exceptions of every kind; this turns them into one message. */
public final class DamageGuard {

    private DamageGuard() {}

    /** A call into such a library. */
    public interface Call<T> {
        T run() throws IOException;
    }

    /** The kind is such as "an xlsx workbook". */
    public static <T> T call(String kind, Call<T> call) {
        try {
            return call.run();
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError | AssertionError e) {
            Limits.stopIfInterrupted();
            throw new InputException("is damaged, cut short or not " + kind + ": fetch or save it again", e);
        }
    }
}
