package dev.cleave.penalties;

import dev.cleave.api.InvalidDataException;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.SegmentCost;
import dev.cleave.api.Series;
import dev.cleave.api.Workers;
import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.ColumnSum;
import dev.cleave.penalties.combine.FillValueSplit;
import dev.cleave.penalties.leastsquares.LeastSquares;
import dev.cleave.penalties.scatter.Moments;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * The squared residuals of each column, from the segment's least-squares fit on its earlier values and a constant. The
 * earlier values may lie before the segment, so a row's loss does not depend on the boundaries. The first rows of the
 * series lack some, and cost nothing.
 */
public final class Autoregressive extends BuiltIn {

    private static final Parameter<Integer> ORDER = Parameter.integer("order", "how many earlier rows predict each row")
            .atLeast(1)
            .atMost(32)
            .withDefault(2);

    public Autoregressive() {
        super("autoregressive", "squared residuals of each row on earlier ones: changes in dynamics or pitch", ORDER);
    }

    @Override
    public boolean addsOverColumns(Options options) {
        return true;
    }

    @Override
    public SegmentCost bind(Series series, Options options, Workers workers) {
        int order = options.get(ORDER);
        if (series.size() <= order) {
            throw new InvalidDataException("autoregressive of order " + order + " needs more than " + order
                    + " rows, found " + series.size() + ": lower the order, or use another penalty");
        }
        List<Column> columns = check(series, workers)
                .squarable()
                .fitsInMemory(Moments.bytesPerRow(order + 1) * series.columnCount(), Moments.channels(order + 1))
                .columns();
        return ColumnSum.of(columns, j -> FillValueSplit.bind(withLags(columns.get(j), order), Cost::new));
    }

    private static List<Column> withLags(Column column, int order) {
        List<Column> variables = new ArrayList<>();
        for (int lag = 1; lag <= order; lag++) {
            int back = lag;
            variables.add(column.with(row -> column.value(Math.max(0, row - back))));
        }
        variables.add(column);
        return List.copyOf(variables);
    }

    private static final class Cost extends LeastSquares {
        private final int order;

        Cost(List<Column> variables) {
            super(variables, variables.size() - 1);
            this.order = variables.size() - 1;
        }

        @Override
        public Map<String, Object> describe(int from, int to, int column) {
            Map<String, Object> description = new LinkedHashMap<>();
            if (to > order) {
                Model model = model(Math.max(from, order), to);
                for (int lag = 1; lag <= order; lag++) {
                    description.put("lag" + lag, model.slopes()[lag - 1]);
                }
                description.put("intercept", model.intercept());
                description.put("mean", model.mean());
            }
            return description;
        }

        @Override
        public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
            if (to <= order) {
                return Optional.empty();
            }
            Model model = model(Math.max(from, order), to);
            return Optional.of(row -> row < order ? Double.NaN : model.at(row));
        }
    }
}
