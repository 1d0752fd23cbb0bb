package dev.cleave.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.count_if;

import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Observation;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import scala.concurrent.Await;
import scala.concurrent.duration.Duration;

/** One checked job of a batch. */
record Job(JobSpec spec, Input input, List<Output> outputs) {

    String name() {
        return spec.name();
    }

    void run(Consumer<String> log) throws IOException, InterruptedException {
        JobSettings settings = spec.settings();
        Roles roles = new Roles(
                settings.texts(Setting.GROUP_BY),
                settings.text(Setting.TIME).orElse(null),
                settings.texts(Setting.COLUMNS),
                settings.text(Setting.WEIGHTS).orElse(null));
        Input.Table table = input.read(roles, log);
        Layout layout = Layout.of(table.rows().schema(), table.roles(), table.guessedTypes());
        log.accept("segmenting " + Field.names(layout.values()) + " in order of '"
                + layout.time().name() + "', "
                + (layout.keys().isEmpty() ? "all files as one series" : "by " + Field.names(layout.keys())));

        Dataset<Row> segments = Shuffle.segment(table.rows(), layout, spec.request());
        if (outputs.size() > 1) {
            segments.persist(StorageLevel.DISK_ONLY());
        }
        try {
            // Counted on the way out, so that the search runs once.
            Observation counts = new Observation();
            Dataset<Row> counted = segments.observe(
                    counts,
                    count_if(col(ResultRows.SEGMENT).equalTo(1)).as("series"),
                    count(col(ResultRows.SEGMENT)).as("segments"),
                    count(col(ResultRows.ERROR)).as("failed"));
            for (Output output : outputs) {
                output.write(output.equals(outputs.get(0)) ? counted : segments);
                log.accept("wrote " + output.folder());
            }
            log.accept(summary(counts));
        } finally {
            segments.unpersist();
        }
    }

    private static String summary(Observation counts) throws InterruptedException {
        try {
            // They come by an event, which a busy driver may drop.
            Await.ready(counts.future(), Duration.create(1, TimeUnit.MINUTES));
        } catch (TimeoutException dropped) {
            return "Spark reported no counts; see the column 'error' for series that failed";
        }
        // Spark observes nothing in a plan that it finds to be empty.
        Map<String, Object> found = counts.getAsJava();
        return found.getOrDefault("series", 0) + " series in " + found.getOrDefault("segments", 0) + " segments; "
                + found.getOrDefault("failed", 0) + " failed, each with a row that gives its error";
    }
}
