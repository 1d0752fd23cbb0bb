package dev.cleave.penalties.leastsquares;

import dev.cleave.penalties.column.Column;
import dev.cleave.penalties.combine.Descriptions;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/** The squared residuals of a column from its least-squares line over time. */
public final class Line extends LeastSquares {

    public Line(List<Column> timesAndValues) {
        super(timesAndValues, 0);
    }

    @Override
    public Map<String, Object> describe(int from, int to, int column) {
        Model line = model(from, to);
        Map<String, Object> description = Descriptions.of("slope", line.slopes()[0], "first", line.at(from));
        description.put("last", line.at(to - 1));
        description.put("mean", line.mean());
        return description;
    }

    @Override
    public Optional<IntToDoubleFunction> fit(int from, int to, int column) {
        return Optional.of(model(from, to).line());
    }
}
