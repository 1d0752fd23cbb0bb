package dev.cleave.spark;

import static org.apache.spark.sql.functions.regexp_replace;
import static org.apache.spark.sql.functions.to_json;

import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Key;
import dev.cleave.common.config.Setting;
import dev.cleave.common.text.SafeText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * One place that a job's segments go to.
 *
 * @param line where the YAML names it; 0 if the command line does
 */
record Output(String format, ResultFolder folder, int line) {

    private static final String CSV = "csv";
    private static final String PARQUET = "parquet";
    private static final List<String> WRITTEN = List.of("json", CSV);

    /** Spark's defaults stop at milliseconds, use the session's zone, and write CSV that trims text and escapes with a backslash. */
    private static final Map<String, String> TEXT_OPTIONS = Map.of(
            "timestampFormat",
            "yyyy-MM-dd'T'HH:mm:ss.SSSSSSXXX",
            "timestampNTZFormat",
            "yyyy-MM-dd'T'HH:mm:ss.SSSSSS",
            "timeZone",
            "UTC",
            "header",
            "true",
            "escape",
            "\"",
            "ignoreLeadingWhiteSpace",
            "false",
            "ignoreTrailingWhiteSpace",
            "false");

    /** Lists a job's outputs, and adds a fault for each that it asks for and Spark cannot give. */
    static List<Output> allOf(SparkSession spark, JobSpec job, Path base, @Nullable String argument, Faults faults) {
        JobSettings settings = job.settings();
        List<Key> written = settings.outputs().stream()
                .filter(output -> WRITTEN.contains(output.key()))
                .toList();
        List<Key> refused = new ArrayList<>(settings.outputs());
        refused.removeAll(written);
        refused.addAll(List.of(
                Setting.FORMAT,
                Setting.TIMINGS,
                Setting.EXPLAIN,
                Setting.AT,
                Setting.FAIL_ON,
                Setting.LAST,
                Setting.SINCE,
                Setting.CUMULATIVE,
                Setting.CANDIDATE,
                Setting.ACCEPTED,
                Setting.FDR));
        if (settings.values(Setting.CHANGE_COST).size() > 1) {
            faults.add(
                    settings.line(Setting.CHANGE_COST),
                    "a range of prices does not work on Spark, which writes only segments: give one price");
        }
        if (settings.isPinned() || settings.has(Setting.CHANGES)) {
            // It would then act only on the gate and the ranking.
            refused.add(Setting.MIN_CHANGE);
        }
        for (Key setting : refused) {
            if (settings.values(setting).stream().anyMatch(value -> !value.equals(false))) {
                faults.add(
                        settings.line(setting),
                        "'" + setting.key() + "' does not work on Spark, which writes only segments: remove it");
            }
        }
        Configuration hadoop = spark.sparkContext().hadoopConfiguration();
        List<Output> outputs = new ArrayList<>();
        if (argument != null) {
            outputs.add(new Output(
                    PARQUET, new ResultFolder(new Path(argument.replace("{name}", job.name())), hadoop), 0));
        }
        for (Key setting : written) {
            settings.text(setting)
                    .map(path -> new ResultFolder(Input.resolve(base, path), hadoop))
                    .ifPresent(folder -> outputs.add(new Output(setting.key(), folder, settings.line(setting))));
        }
        if (outputs.isEmpty()) {
            faults.add(
                    settings.line(),
                    "the job has no output: name a folder for Parquet after the YAML file, or add 'output: {json: FOLDER}'");
        }
        return outputs;
    }

    void check(List<Output> earlier, Faults faults) {
        try {
            folder.requireReplaceable();
            for (Output other : earlier) {
                if (folder.overlaps(other.folder)) {
                    faults.add(
                            line, "two outputs go to " + other.folder + ": give each its own folder, as with {name}");
                }
            }
        } catch (IOException unusable) {
            faults.add(line, String.valueOf(unusable.getMessage()));
        }
    }

    void write(Dataset<Row> segments) throws IOException {
        Dataset<Row> rows = format.equals(CSV) ? flat(segments) : segments;
        folder.replace(path -> rows.write()
                .format(format)
                .options(format.equals(PARQUET) ? Map.<String, String>of() : TEXT_OPTIONS)
                .save(path.toString()));
    }

    private static Dataset<Row> flat(Dataset<Row> segments) {
        return segments.select(Stream.of(segments.schema().fields())
                .map(Field::of)
                .map(field -> cell(field).as(field.name()))
                .toArray(Column[]::new));
    }

    private static Column cell(Field field) {
        if (field.type() instanceof MapType
                || field.type() instanceof ArrayType
                || field.type() instanceof StructType) {
            return to_json(field.column());
        }
        return field.isText() ? regexp_replace(field.column(), SafeText.FORMULA_START, "'") : field.column();
    }
}
