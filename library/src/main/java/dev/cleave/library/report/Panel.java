package dev.cleave.library.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.cleave.api.Series;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Result;
import dev.cleave.engine.Segment;
import dev.cleave.library.output.Json;
import dev.cleave.library.output.Solved;
import dev.cleave.library.report.Track.Fold;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** What the plot shows of one column, bucket by bucket. */
sealed interface Panel {

    static Panel of(Solved solved, int column, Axis axis, int[] edges) {
        Series series = solved.input().series();
        Result result = solved.result();
        String name = SafeText.forTerminal(series.columnName(column));
        IntToDoubleFunction values = values(solved, column);
        if (!series.symbols(column).isEmpty()) {
            return Symbols.of(name, series.symbols(column), values, axis.size(), edges);
        }
        List<Segment> segments = result.segments();
        boolean few = (long) segments.size() * Trace.panelCount(series) <= Facts.MOST_SEGMENTS;
        Optional<Fits> strokes = few ? Fits.straight(segments, column, values, axis) : Optional.empty();
        strokes = result.knots().isEmpty() ? strokes : strokes.map(Fits::joined);
        return new Numbers(
                name,
                Track.of(Fold.LEAST, values, edges),
                Track.of(Fold.GREATEST, values, edges),
                strokes,
                strokes.isPresent()
                        ? Optional.empty()
                        : Optional.of(Track.of(Fold.FIRST, Fits.curve(segments, column), edges)),
                result.season().map(season -> {
                    IntToDoubleFunction fit = Fits.curve(segments, column);
                    return Track.of(Fold.FIRST, row -> season.addTo(fit.applyAsDouble(row), row, column), edges);
                }));
    }

    /** By their place along the axis. */
    static IntToDoubleFunction values(Solved solved, int column) {
        Series series = solved.input().series();
        Result result = solved.result();
        return result.isSorted()
                ? rank -> series.value(result.sourceRow(rank), column)
                : row -> series.value(row, column);
    }

    Panel merge(int[] edges);

    void writeFields(JsonGenerator json, Buckets buckets, int digits) throws IOException;

    /** The extremes of each bucket, the fit as strokes or else as a curve, and the fit with its seasons. */
    record Numbers(
            String name, Track low, Track high, Optional<Fits> strokes, Optional<Track> curve, Optional<Track> season)
            implements Panel {

        @Override
        public Panel merge(int[] edges) {
            return new Numbers(
                    name,
                    low.merge(edges),
                    high.merge(edges),
                    strokes,
                    curve.map(track -> track.merge(edges)),
                    season.map(track -> track.merge(edges)));
        }

        @Override
        public void writeFields(JsonGenerator json, Buckets buckets, int digits) throws IOException {
            json.writeStringField("name", name);
            if (buckets.width() == 1) {
                write(json, "low", low, bucket -> true, digits);
            } else {
                // Apart from the runs, so that only the rows that stand alone pay for all their digits.
                write(json, "alone", low, buckets::isSingleRow, Packed.FINE);
                write(json, "low", low, bucket -> !buckets.isSingleRow(bucket), digits);
                write(json, "high", high, bucket -> !buckets.isSingleRow(bucket), digits);
            }
            if (strokes.isPresent()) {
                json.writeFieldName("strokes");
                strokes.get().write(json);
            }
            if (curve.isPresent()) {
                json.writeFieldName("curve");
                Packed.write(json, curve.get().values(), digits);
            }
            if (season.isPresent()) {
                json.writeFieldName("season");
                Packed.write(json, season.get().values(), digits);
            }
        }

        private static void write(JsonGenerator json, String name, Track track, IntPredicate wanted, int digits)
                throws IOException {
            double[] values = new double[track.values().length];
            Arrays.setAll(values, bucket -> wanted.test(bucket) ? track.values()[bucket] : Double.NaN);
            json.writeFieldName(name);
            Packed.write(json, values, digits);
        }
    }

    /** How often each of the commonest symbols occurs in each bucket; a further track counts all the others. */
    record Symbols(String name, List<String> symbols, List<Track> counts) implements Panel {

        /** As many as there are colours that can be told apart. */
        private static final int MOST_SYMBOLS = 7;

        static Symbols of(String name, List<String> texts, IntToDoubleFunction codes, int rows, int[] edges) {
            int[] totals = new int[texts.size()];
            for (int row = 0; row < rows; row++) {
                double code = codes.applyAsDouble(row);
                if (!Double.isNaN(code)) {
                    totals[(int) code]++;
                }
            }
            List<Integer> present = IntStream.range(0, totals.length)
                    .filter(code -> totals[code] > 0)
                    .boxed()
                    .sorted(Comparator.comparingInt(code -> -totals[code]))
                    .toList();
            // In the texts' order, so that a symbol has the same colour in each series of a batch.
            List<Integer> shown = present.stream()
                    .limit(MOST_SYMBOLS)
                    .sorted(Comparator.comparing(texts::get))
                    .toList();
            int[] trackOf = new int[totals.length];
            present.forEach(code -> trackOf[code] = shown.contains(code) ? shown.indexOf(code) : MOST_SYMBOLS);
            List<Track> counts = new ArrayList<>();
            for (int track = 0; track < Math.min(present.size(), MOST_SYMBOLS + 1); track++) {
                int wanted = track;
                IntToDoubleFunction hits = row -> {
                    double code = codes.applyAsDouble(row);
                    return !Double.isNaN(code) && trackOf[(int) code] == wanted ? 1 : 0;
                };
                counts.add(Track.of(Fold.SUM, hits, edges));
            }
            return new Symbols(
                    name,
                    shown.stream().map(texts::get).map(SafeText::forTerminal).toList(),
                    counts);
        }

        @Override
        public Panel merge(int[] edges) {
            return new Symbols(
                    name,
                    symbols,
                    counts.stream().map(track -> track.merge(edges)).toList());
        }

        @Override
        public void writeFields(JsonGenerator json, Buckets buckets, int digits) throws IOException {
            json.writeStringField("name", name);
            Json.field(json, "symbols", symbols);
            json.writeArrayFieldStart("counts");
            for (Track track : counts) {
                Packed.write(json, track.values(), Packed.FINE);
            }
            json.writeEndArray();
        }
    }
}
