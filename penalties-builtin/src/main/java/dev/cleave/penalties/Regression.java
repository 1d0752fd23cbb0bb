package dev.cleave.penalties;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.Descriptions;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.leastsquares.LeastSquares;
import dev.cleave.penalties.scatter.Moments;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The squared residuals of one column, from the segment's least-squares fit on the others and a constant. */
public final class Regression extends BuiltIn {

    private static final Parameter<String> TARGET =
            Parameter.text("target", "the column that the others explain; by default the first");

    public Regression() {
        super("regression", "squared residuals of one column on the others: changes in their relation", TARGET);
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        int count = series.columnCount();
        if (count < 2) {
            throw new InvalidDataException("regression needs a column to explain and at least one to explain it by,"
                    + " found only '" + series.columnName(0) + "': choose more columns, or use linear for a trend");
        }
        int target = options.find(TARGET).map(name -> find(series, name)).orElse(0);
        List<Column> columns = new ArrayList<>(check(series, workers)
                .squarable()
                .fitsInMemory(Moments.bytesPerRow(count), Moments.channels(count))
                .columns());
        columns.add(columns.remove(target));
        return FillValueSplit.bind(List.copyOf(columns), all -> new Cost(all, target));
    }

    /** Prefers the exact name, and else ignores case and outer spaces, as the choice of columns does. */
    private static int find(Series series, String name) {
        List<String> names = IntStream.range(0, series.columnCount())
                .mapToObj(series::columnName)
                .toList();
        if (names.contains(name)) {
            return names.indexOf(name);
        }
        int[] alike = IntStream.range(0, names.size())
                .filter(column -> names.get(column).strip().equalsIgnoreCase(name.strip()))
                .toArray();
        if (alike.length != 1) {
            throw new InvalidDataException("the target '" + name
                    + "' is not among the columns in use: set it to one of " + String.join(", ", names));
        }
        return alike[0];
    }

    /** Its columns have the target last; the user's have it at {@code target}. */
    private static final class Cost extends LeastSquares {
        private final int target;

        Cost(List<Column> columns, int target) {
            super(columns, 0);
            this.target = target;
        }

        @Override
        public Map<String, Object> describe(int from, int to, int column) {
            Model model = model(from, to);
            return column == target
                    ? Descriptions.of("intercept", model.intercept(), "mean", model.mean())
                    : Map.of("coefficient", model.slopes()[column < target ? column : column - 1]);
        }

        @Override
        public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
            return column == target ? Optional.of(model(from, to)::at) : Optional.empty();
        }
    }
}
