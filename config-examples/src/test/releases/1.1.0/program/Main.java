package app;

import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.LineError;
import dev.cleave.api.Objective;
import dev.cleave.api.Options;
import dev.cleave.api.Problem;
import dev.cleave.api.Progress;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Missing;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.Scale;
import dev.cleave.engine.choice.Change;
import dev.cleave.engine.choice.ChangeKind;
import dev.cleave.engine.choice.Knot;
import dev.cleave.engine.choice.Season;
import dev.cleave.engine.choice.Shift;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Calls what 1.1.0 added to the API, and prints only what follows from its definitions. */
public final class Main {

    private static final Executor CALLER = Runnable::run;
    private static final Cleave CLEAVE =
            Cleave.builder().executor(CALLER).segmenter(new OneBend()).build();
    private static final Request TWO = Request.segments(2);
    private static final double[] STEP = {101, 99, 100, 102, 98, 100, 111, 109, 110, 112, 108, 110};

    public static void main(String[] arguments) {
        levels();
        lines();
        adjustments();
        requests();
        costs();
    }

    private static void levels() {
        Result result = CLEAVE.segment(STEP, TWO);
        Shift shift = result.shifts().get(0);
        Shift.Level level = shift.levels().get("value");
        print("shift", shift.lastOldRow(), shift.row(), level.before(), level.after(), level.percent());
        System.out.println("real: " + (shift.pValue() < 0.05 && level.pValue() < 0.05));
        print("fitted", result.fitted(0));
        print("residuals", result.residuals(0));
        print("cost at row 4", result.costOf(4));
        Change change = result.changes().get(0);
        System.out.println("a level, in words: " + (change.kind() == ChangeKind.LEVEL && !change.summary().isBlank()));

        Result chosen = CLEAVE.segment(STEP, Request.automatic().minChangePercent(50));
        print("segments with changes of 50%", chosen.segments().size());
        System.out.println("spikes: " + chosen.choice().orElseThrow().withoutSpikes().isPresent());
        print("segments with changes of 50", CLEAVE.segment(STEP, Request.automatic().minChange(50)).segments().size());
    }

    private static void lines() {
        Instant[] times = IntStream.range(0, 7).mapToObj(Instant.EPOCH::plusSeconds).toArray(Instant[]::new);
        Series series = Series.builder()
                .column("level", new double[] {1, 3, 5, 7, 6, 5, 4})
                .times(times)
                .build();
        double[] last = {-1, -1};
        Progress listener = new Progress() {
            @Override
            public void report(double fraction) {}

            @Override
            public void bounds(double cost, double lowerBound) {
                last[0] = cost;
                last[1] = lowerBound;
            }
        };
        for (String algorithm : new String[] {"auto", "app-one-bend"}) {
            Request request = TWO.joined(true).algorithm(algorithm).timeLimit(Duration.ofHours(1));
            for (Knot knot : CLEAVE.segment(series, request, listener).knots()) {
                print("knot by " + algorithm, knot.row(), knot.values().get("level"));
            }
        }
        print("bounds", last);

        SegmentCost line = CLEAVE.penalties().stream()
                .map(installed -> installed.plugin())
                .filter(penalty -> penalty.name().equals("linear"))
                .findFirst()
                .orElseThrow()
                .bind(series, Options.of(Map.of()));
        Problem joined = Problem.ofSegments(line, 7, 2, Objective.SUM).withJoined().withExecutor(CALLER);
        System.out.println("joined: " + (joined.features().contains(Feature.JOINED) && joined.executor() == CALLER));
        print("columns of a line", line.lineError(0, 3).orElseThrow().columnCount());
        LineError error = new LineError(1, 2, 3, 4, 5);
        print("line error", error.startWeight(), error.coupling(), error.endWeight(), error.bestStart(0), error.bestEnd(0));
    }

    private static void adjustments() {
        double[] cycle = IntStream.range(0, 48)
                .mapToDouble(row -> 10 * (row % 4) + (row < 24 ? 0 : 100))
                .toArray();
        Result seasonal = CLEAVE.segment(cycle, TWO.season("4"));
        Season season = seasonal.season().orElseThrow();
        System.out.println("season: " + season.periods() + " " + season.isMultiplicative());
        print("off and on", season.addTo(season.removeFrom(7, 1, 0), 1, 0), seasonal.changePoints()[0]);

        Result log = CLEAVE.segment(new double[] {1, 1, 100, 300}, TWO.scale(Scale.LOG));
        print("log", log.logOrigin().orElseThrow(), log.changePoints()[0]);

        Series gaps = Series.builder()
                .column("a", new double[] {1, 2, 9, 9})
                .column("b", new double[] {Double.NaN, 4, 4, 7})
                .build();
        Result partial = CLEAVE.segment(gaps, TWO.missing(Missing.PARTIAL).penalty("app-range"));
        print("partial", partial.skippedRows(), partial.changePoints()[0], partial.cost());
    }

    private static void requests() {
        Request request = TWO.season("1d").joined(true);
        Request same = Request.segments(2).joined(true).season("1d");
        System.out.println("equal: " + (request.equals(same) && request.hashCode() == same.hashCode()));
        for (String key : new String[] {"k", "season", "joined"}) {
            System.out.println(key + ": " + request.asMap().get(key));
        }
    }

    private static void costs() {
        SegmentCost squares = SegmentCost.declaring(Law.SUPERADDITIVE, (from, to) -> Math.pow(to - from, 2));
        print("declared", CLEAVE.segment(squares, 6, Request.segments(3)).cost());
        Series texts = Series.builder()
                .textColumn("state", new String[] {"on", "on", null, "on", "off", "off"})
                .build();
        print("texts", CLEAVE.segment(texts, TWO.penalty("categorical")).changePoints()[0]);
    }

    private static void print(String name, double... numbers) {
        System.out.println(Arrays.stream(numbers)
                .mapToObj(number -> String.format(Locale.ROOT, "%.1f", Math.round(10 * number) / 10.0))
                .collect(Collectors.joining(" ", name + ": ", "")));
    }
}
