package dev.cleave.algorithms.exact.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Example;

class SharedTaskTest {

    private final List<Runnable> queued = new ArrayList<>();
    private final AtomicInteger runs = new AtomicInteger();

    @Example
    void theCallerDoesWhatAFullPoolHasNotStarted() {
        SharedTask<Integer> task = new SharedTask<>(runs::incrementAndGet, queued::add);

        assertThat(task.get()).isEqualTo(1);
        task.stop();
        queued.forEach(Runnable::run);
        assertThat(runs).hasValue(1);
    }

    @Example
    void aStoppedTaskNeverStarts() {
        new SharedTask<>(runs::incrementAndGet, queued::add).stop();

        queued.forEach(Runnable::run);
        assertThat(runs).hasValue(0);
    }

    @Example
    void whatThePoolsThreadThrewReachesTheCaller() {
        CancellationException cancelled = new CancellationException();
        SharedTask<Integer> task = new SharedTask<>(
                () -> {
                    throw cancelled;
                },
                Runnable::run);

        assertThatThrownBy(task::get).isSameAs(cancelled);
    }
}
