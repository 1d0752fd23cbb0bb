package app;

import dev.cleave.api.Progress;
import dev.cleave.api.Series;
import dev.cleave.engine.BoundSeries;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.choice.Alternative;
import dev.cleave.engine.choice.Effect;
import dev.cleave.engine.choice.Explanation;
import dev.cleave.engine.choice.PriceRange;
import dev.cleave.engine.choice.Shift;
import dev.cleave.library.Analyzer;
import dev.cleave.library.Settings;
import dev.cleave.library.value.Analysis;
import dev.cleave.library.value.Columns;
import dev.cleave.library.value.Dataset;
import dev.cleave.library.value.GateVerdict;
import dev.cleave.library.value.LabelledSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Calls what 1.2.0 added to the API, and prints only what follows from its definitions. */
public final class Main {

    private static final Cleave CLEAVE = Cleave.standard();
    private static final Settings TWO = Settings.NONE.with("k", 2);
    /** 100 and then 130, each with a scatter whose squares add up to 40. */
    private static final double[] STEP = IntStream.range(0, 40)
            .mapToDouble(row -> (row < 20 ? 100 : 130) + new int[] {1, -1, 0, 2, -2}[row % 5])
            .toArray();

    public static void main(String[] arguments) throws IOException {
        moreAndFewer();
        evidence();
        rates();
        gate();
        formats();
    }

    private static void moreAndFewer() {
        print("three changes", CLEAVE.segment(STEP, Request.changes(3)).changePoints().length);
        for (PriceRange range : CLEAVE.segment(STEP, Request.changeCost(100, 10_000)).priceRanges()) {
            print("prices", range.lowPrice(), range.highPrice(), range.cost(), Arrays.toString(range.changePoints()));
        }
        BoundSeries bound = CLEAVE.bind(Series.of(STEP), Request.segments(1).penalty("app-squares"));
        print("bound", bound.segments(1).cost(), bound.changeCost(100).cost());
        Result two = bound.segments(2);
        print("other segments", two.segmentsAt(10, 20).get(1).cost());
        Alternative same = two.alternatives().stream().filter(other -> other.k() == 2).findAny().orElseThrow();
        print("alternative", Arrays.toString(same.changePoints()));
    }

    private static void evidence() {
        Result result = CLEAVE.segment(STEP, Request.segments(2).at(20));
        Shift shift = result.changes().get(0).shift().orElseThrow();
        print("shift", shift.row(), shift.isTurn());
        Effect effect = result.effects().get(0);
        Effect.Level level = effect.levels().get("value");
        double step = level.after() - level.before();
        print("effect", effect.row(), effect.pValue() < 0.05, level.low() <= step && step <= level.high());
        print("elsewhere, or a bend", effect.elsewhere().isPresent(), level.slopeChange().isPresent());
        Explanation why = CLEAVE.segment(STEP, Request.automatic()).explanation().orElseThrow();
        print("explained", !why.description().isBlank(), why.value() != null, why.details() != null);
        print("explained where k is given", result.explanation().isPresent());
    }

    private static void rates() {
        Series events = Series.ofEvents("per hour", new double[] {0, 3600, 7200, 7560, 7920, 8280}, 3600);
        print("events", events.size(), events.value(0, 0), events.value(4, 0), events.weight(4));
        print("their change", CLEAVE.segment(events, Request.segments(2).penalty("events")).changePoints()[0]);
    }

    private static void gate() {
        Columns table = Columns.NONE
                .with("day", STEP.length, row -> LocalDate.of(2026, 1, 1).plusDays(row).toString())
                .with("commit", IntStream.range(10, 50).mapToObj(row -> "abcde" + row).toArray(String[]::new))
                .with("ms", STEP);
        print("table", table.names(), table.rows(), table.cell(0, 1), table.cell(0, 2));
        Settings settings = TWO.with("fail-on", "regression");
        Analyzer analyzer = Analyzer.of(CLEAVE);
        Dataset data = analyzer.read("builds", table, settings);
        LabelledSeries series = data.series().get(0);
        print("series", series.name(), series.group(), series.series().size(), series.timeColumn());
        print("row", series.time(20), series.label(20), series.source(20), !series.place(20).isBlank());
        print("read", data.failures(), data.notes() != null);

        Analysis analysis = analyzer.analyze(data, settings, Progress.NONE);
        Analysis.Item item = analysis.items().get(0);
        print("item", item.input().name(), item.result().cost(), item.notes() != null, analysis.failures());
        GateVerdict verdict = analysis.verdict().orElseThrow();
        GateVerdict.Finding found = verdict.failing().get(0);
        print("verdict", verdict.passed(), verdict.failing().size(), verdict.notes() != null);
        print("finding", found.series(), found.column(), found.row(), found.before(), found.after(), found.percent());
        print(
                "cause",
                found.pValue() < 0.01,
                found.goodLabel().compareTo("abcde30") < 0 && found.badLabel().compareTo("abcde30") >= 0,
                found.bisect().orElseThrow().equals("git bisect start " + found.badLabel() + " " + found.goodLabel()));
    }

    private static void formats() throws IOException {
        Analyzer analyzer = Analyzer.standard();
        Path file = Files.writeString(Path.of("numbers.txt"), "NUMBERS 1 2 1 8 9 8 9");
        print("rows of a plugin's file", analyzer.read(file, TWO).series().get(0).series().size());
        analyzer.analyze(file, TWO).write("app-points", Path.of("points.csv"));
        print("in a plugin's format", Files.readAllLines(Path.of("points.csv")));
        analyzer.analyze(analyzer.read("step", Series.of(STEP)), TWO, Progress.NONE)
                .write("app-points", System.out);
        print("equal settings", TWO.equals(Settings.NONE.with("k", "2")));
    }

    private static void print(String name, Object... values) {
        System.out.println(Arrays.stream(values)
                .map(value -> value instanceof Double ? String.format(Locale.ROOT, "%.1f", value) : value.toString())
                .collect(Collectors.joining(" ", name + ": ", "")));
    }
}
