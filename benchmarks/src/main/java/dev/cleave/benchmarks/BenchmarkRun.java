package dev.cleave.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the sections of one run share: the series' files, and the peers' answers, which can take minutes. */
final class BenchmarkRun {

    /** A peer's least time, and the value, from the definition, of its answer. */
    record Answer(double seconds, double value) {}

    private record Question(Peer peer, Path file, double amount) {}

    private static final int PEER_RUNS = 5;

    private final Path home;
    private final Path scratch;
    private final @Nullable Path realSeries;
    private final Map<String, Path> files = new HashMap<>();
    private final Map<Peer, Boolean> installed = new EnumMap<>(Peer.class);
    private final Map<Question, Answer> answers = new HashMap<>();

    BenchmarkRun(Path home, Path scratch, @Nullable Path realSeries) {
        this.home = home;
        this.scratch = scratch;
        this.realSeries = realSeries;
    }

    Path home() {
        return home;
    }

    Path scratch() {
        return scratch;
    }

    Optional<Path> realSeries() {
        return Optional.ofNullable(realSeries);
    }

    Path file(Workload workload, int rows) {
        return files.computeIfAbsent(workload.label() + "-" + rows + ".csv", name -> {
            Data.write(workload.columns(rows), scratch.resolve(name));
            return scratch.resolve(name);
        });
    }

    /** A series with a new level about every 1,000 rows, cut into groups. */
    Path groups(int count, int rows) {
        Path file = scratch.resolve("groups.csv");
        Data.writeGroups(Workload.MANY.columns(count * rows)[0], rows, file);
        return file;
    }

    boolean has(Peer peer) {
        return installed.computeIfAbsent(peer, unknown -> unknown.load().succeeds());
    }

    /** The peer's answer if it is installed, once it is checked against Cleave's. */
    Optional<Answer> compare(Peer peer, Task task, SolveProbe.Timing ours) {
        Optional<Answer> answer = has(peer) ? Optional.of(ask(peer, task)) : Optional.empty();
        double theirs = answer.map(Answer::value).orElse(ours.value());
        AnswerCheck.check(task, ours.value(), ours.lowerBound(), theirs, peer.isExact());
        return answer;
    }

    private Answer ask(Peer peer, Task task) {
        return answers.computeIfAbsent(new Question(peer, task.file(), task.amount()), question -> {
            double[] numbers = peer.solve(home, task, PEER_RUNS).numbers();
            int[] ends =
                    Arrays.stream(numbers).skip(1).mapToInt(end -> (int) end).toArray();
            return new Answer(numbers[0], AnswerCheck.value(task, Data.read(task.file()), ends));
        });
    }
}
