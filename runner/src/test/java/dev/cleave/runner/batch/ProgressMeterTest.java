package dev.cleave.runner.batch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.delivery.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressMeterTest {

    @Test
    @Timeout(60)
    void aBarShowsOnATerminalOnlyAndIsWipedAtTheEnd() throws InterruptedException {
        CountDownLatch shown = new CountDownLatch(1);
        ByteArrayOutputStream pipe = new ByteArrayOutputStream();
        ByteArrayOutputStream screen = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                if (toString().matches("(?s).*75%.* gap 2.5%.*")) {
                    shown.countDown();
                }
            }
        };
        try (ProgressMeter piped = ProgressMeter.start(new Terminal(pipe, pipe, false, false));
                ProgressMeter watched =
                        ProgressMeter.start(new Terminal(OutputStream.nullOutputStream(), screen, true, false))) {
            piped.task(1).report(0.5);
            watched.task(0.5).report(1);
            watched.task(0.5).report(0.5);
            watched.task(0).bounds(102.5, 100);
            shown.await();
        }
        assertThat(screen.toString()).endsWith(" \r").doesNotContain("\n");
        assertThat(pipe.size()).isZero();
    }
}
