package dev.cleave.runner.delivery;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;

/** Tells a reader that has had enough, as in {@code cleave list | head}, from a failure to write. */
final class ClosedPipe {

    private ClosedPipe() {}

    static boolean caused(Exception failure) {
        if (!(failure instanceof IOException)) {
            return false;
        }
        String message = String.valueOf(failure.getMessage());
        // The second is how Windows starts.
        return message.equals("Broken pipe") || message.startsWith("The pipe ") || message.equals(localMessage());
    }

    /** Java gives no error number, and the system's words are in the user's language, so this asks for them. */
    private static String localMessage() {
        Pipe pipe;
        try {
            pipe = Pipe.open();
        } catch (IOException noPipe) {
            return "";
        }
        try (Pipe.SinkChannel sink = pipe.sink()) {
            pipe.source().close();
            sink.write(ByteBuffer.allocate(1));
            return "";
        } catch (IOException closed) {
            return String.valueOf(closed.getMessage());
        }
    }
}
