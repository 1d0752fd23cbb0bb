package dev.cleave.spark;

import dev.cleave.api.InvalidDataException;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Fault;
import dev.cleave.engine.InvalidRequestException;
import dev.cleave.engine.Request;
import dev.cleave.engine.Result;
import dev.cleave.engine.plugin.PluginException;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** Runs on an executor, and segments one series at a time. Each of Spark's tasks gets a copy of its own. */
final class SeriesTask implements FlatMapGroupsFunction<Row, Row, Row> {

    private static final long serialVersionUID = 1L;

    private final Request request;
    private final CellTypes types;
    private final RowLimit limit;
    private transient @Nullable Cleave engine;

    SeriesTask(Request request, CellTypes types, RowLimit limit) {
        this.request = request.prefixes(false);
        this.types = types;
        this.limit = limit;
    }

    @Override
    public Iterator<Row> call(Row key, Iterator<Row> rows) {
        TaskContext task = TaskContext.get();
        Cleave cleave = engine();
        int cores = coresOf(task);
        int columns = types.values().size();
        long mostRows = limit.rows(columns, cores);

        SeriesBuffer series = new SeriesBuffer(types);
        long count = 0;
        boolean fits = true;
        while (rows.hasNext()) {
            stopIfKilled(task);
            Row row = rows.next();
            count++;
            // The rest of a series that is too long is only counted.
            fits = fits && count + limit.rowsFor(series.characters(), columns) <= mostRows;
            if (fits) {
                series.add(row);
            }
        }
        ResultRows out = new ResultRows(key, series, count);
        if (!fits) {
            return out.failure(limit.refusal(count, mostRows), null);
        }
        try {
            Result result = cleave.segment(series.toSeries(), request.threads(cores), done -> stopIfKilled(task));
            return out.segments(result);
        } catch (InvalidDataException bad) {
            return out.failure(
                    bad.getMessage(), bad.row().isPresent() ? bad.row().getAsInt() : null);
        } catch (InvalidRequestException | PluginException unfit) {
            // A plugin that gives up on being killed has not failed.
            stopIfKilled(task);
            return out.failure(unfit.getMessage(), null);
        }
    }

    @SuppressWarnings("deprecation") // Spark 4.0 lacks its successor.
    private static int coresOf(TaskContext task) {
        return Math.max(1, task.cpus());
    }

    /** By default Spark does not interrupt the thread of a task that it kills, but only marks the task. */
    private static void stopIfKilled(TaskContext task) {
        if (task.isInterrupted()) {
            throw new TaskKilledException();
        }
    }

    /** Built here, because a task's context class loader sees the jars of --jars. A failure is the whole job's. */
    private Cleave engine() {
        if (engine == null) {
            Cleave found = Cleave.standard();
            List<Fault> faults = found.check(request);
            if (!faults.isEmpty()) {
                throw new IllegalStateException("an executor lacks the driver's plugins; pass them with --jars: "
                        + faults.stream().map(Fault::message).collect(Collectors.joining("; ")));
            }
            engine = found;
        }
        return engine;
    }
}
