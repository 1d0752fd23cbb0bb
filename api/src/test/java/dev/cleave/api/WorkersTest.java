package dev.cleave.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;

class WorkersTest {

    private final List<Runnable> queued = new ArrayList<>();
    private final List<String> done = new ArrayList<>();

    @Test
    void oneThreadLeavesTheExecutorUnused() {
        runBoth(Workers.of(1, queued::add));
        assertThat(queued).isEmpty();
        assertThat(done).containsExactly("first", "second");
    }

    @Test
    void theCallerRunsWhatAFullPoolHasNotStartedAndItRunsOnce() {
        runBoth(Workers.of(2, queued::add));
        assertThat(queued).hasSize(1);
        queued.get(0).run();
        assertThat(done).containsExactly("first", "second");
    }

    @Test
    void aRejectionLosesNothing() {
        runBoth(Workers.of(2, task -> {
            throw new RejectedExecutionException();
        }));
        assertThat(done).containsExactly("first", "second");
    }

    @Test
    void nestedWorkKeepsToTheLimit() {
        Workers workers = Workers.of(3, queued::add);
        workers.runBoth(() -> workers.runBoth(() -> runBoth(workers), () -> {}), () -> {});
        assertThat(queued).hasSize(2);
    }

    @Test
    void passesOnTheOtherThreadsFailureAndKeepsAnInterrupt() {
        CompletableFuture<Boolean> started = new CompletableFuture<>();
        Runnable first = () -> {
            started.join();
            Thread.currentThread().interrupt();
        };
        Runnable second = () -> {
            started.complete(true);
            throw new InvalidDataException("refused");
        };
        Workers workers = Workers.of(2, task -> new Thread(task).start());
        assertThatThrownBy(() -> workers.runBoth(first, second)).isInstanceOf(InvalidDataException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    private void runBoth(Workers workers) {
        workers.runBoth(() -> done.add("first"), () -> done.add("second"));
    }
}
