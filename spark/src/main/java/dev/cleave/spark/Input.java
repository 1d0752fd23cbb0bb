package dev.cleave.spark;

import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.Key;
import dev.cleave.common.config.Setting;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Reads a job's {@code input} with Spark's readers.
 *
 * @param takesText whether the job's penalty accepts text
 * @param base the folder of the YAML file
 */
record Input(SparkSession spark, JobSettings settings, boolean takesText, Path base) {

    /** The rows, their columns' roles, and whether a string column may be {@linkplain Layout#guessedTypes spoilt numbers}. */
    record Table(Dataset<Row> rows, Roles roles, boolean guessedTypes) {}

    private static final String FORMAT_KEY = "spark.cleave.input.format";
    private static final String OPTION_PREFIX = "spark.cleave.input.option.";
    private static final String CSV = "csv";
    private static final String JSON = "json";
    private static final Pattern EXTENSION =
            Pattern.compile(".*\\.(csv|tsv|json|jsonl|ndjson|parquet|orc|avro)(\\.\\w+)?");

    private static final Set<Setting> HONOURED = Set.of(
            Setting.PATH,
            Setting.COLUMNS,
            Setting.TIME,
            Setting.WEIGHTS,
            Setting.GROUP_BY,
            Setting.INPUT_FORMAT,
            Setting.ENCODING,
            Setting.SEPARATOR,
            Setting.HEADER,
            Setting.ORDER);

    /** Values that ask for what Spark does anyway. */
    private static final Map<Setting, List<?>> AS_SPARK_READS =
            Map.of(Setting.DECIMAL, List.of("point"), Setting.EACH_COLUMN, List.of(false));

    /** Finds a path of the YAML file, as the command line does. */
    static Path resolve(Path base, String path) {
        return path.startsWith("~/")
                ? new Path(new Path(new File(System.getProperty("user.home")).toURI()), "." + path.substring(1))
                : new Path(base, path);
    }

    void check(Faults faults) {
        for (Setting setting : Setting.values()) {
            if (setting.section() == Key.Section.INPUT
                    && settings.has(setting)
                    && !HONOURED.contains(setting)
                    && !settings.values(setting).equals(AS_SPARK_READS.get(setting))) {
                faults.add(
                        settings.line(setting),
                        "'" + setting.key()
                                + "' does not work on Spark: remove it, and give Spark's own options as --conf "
                                + OPTION_PREFIX + "NAME=VALUE");
            }
        }
        settings.text(Setting.INPUT_FORMAT)
                .filter(Set.of("xlsx", "fasta", "benchmarks", "jmh")::contains)
                .ifPresent(format -> faults.add(
                        settings.line(Setting.INPUT_FORMAT),
                        "Spark does not read " + format + ": convert it to Parquet"));
        if (settings.text(Setting.TIME).filter("none"::equalsIgnoreCase).isPresent()) {
            faults.add(settings.line(Setting.TIME), "rows have no order on Spark: name the column that orders them");
        }
        if (settings.text(Setting.ORDER).filter("file"::equals).isPresent()) {
            faults.add(
                    settings.line(Setting.ORDER),
                    "Spark does not keep the order of a file: remove 'order', and name as the time a column that orders the rows");
        }
        if (settings.texts(Setting.PATH).contains("-")) {
            faults.add(settings.line(Setting.PATH), "Spark does not read standard input: name a file or a folder");
        }
    }

    Table read(Roles given, Consumer<String> log) throws IOException {
        // The folder's own name is no glob.
        Path literal = new Path(base.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0"));
        List<Path> paths = settings.texts(Setting.PATH).stream()
                .map(path -> resolve(literal, path))
                .toList();
        String named = settings.text(Setting.INPUT_FORMAT).orElse(spark.conf().get(FORMAT_KEY, ""));
        String extension =
                named.isEmpty() || named.equals(CSV) ? extensionAt(paths.get(0)).orElse("parquet") : "";
        String format = switch (named.isEmpty() ? extension : named.toLowerCase(Locale.ROOT)) {
            case CSV, "tsv" -> CSV;
            case JSON, "jsonl", "ndjson" -> JSON;
            default -> named.isEmpty() ? extension : named;
        };
        String[] all = paths.stream().map(Path::toString).toArray(String[]::new);
        Map<String, String> options = options(format, extension);
        if (format.equals(CSV) && !options.containsKey("quote")) {
            quoting(options, all, log).forEach(options::putIfAbsent);
        }
        DataFrameReader reader = spark.read().format(format).options(options);
        Dataset<Row> rows = reader.load(all);
        Roles roles = given.in(rows.schema());
        if (format.equals(CSV)) {
            rows = reader.schema(GuessedTypes.ofCsv(named(rows).schema(), roles))
                    .load(all);
        } else if (format.equals(JSON) && !options.containsKey("timestampFormat")) {
            Function<StructType, Dataset<Row>> typed =
                    schema -> reader.schema(schema).load(all);
            rows = typed.apply(GuessedTypes.ofJson(rows.schema(), roles, typed));
        }
        return new Table(rows, roles, (format.equals(CSV) || format.equals(JSON)) && !takesText);
    }

    private Map<String, String> quoting(Map<String, String> options, String[] paths, Consumer<String> log) {
        if (options.containsKey("escape")) {
            return Map.of();
        }
        if (options.getOrDefault("encoding", "").matches("(?i)utf-?(16|32).*")) {
            // Spark cannot tell where such lines end, except by reading each file as a whole.
            return Map.of("escape", "\"", "multiLine", "true");
        }
        return CsvQuoting.optionsFor(spark.read().options(options).text(paths), options.getOrDefault("sep", ","), log);
    }

    private Map<String, String> options(String format, String extension) {
        Map<String, String> options = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        if (format.equals(CSV) || format.equals(JSON)) {
            // By default Spark turns a line that it cannot parse into nulls.
            options.put("mode", "FAILFAST");
            // As on the command line. In the session's zone, a change of the clocks would reorder rows.
            options.put("timeZone", "UTC");
            options.put(format.equals(CSV) ? "inferSchema" : "inferTimestamp", "true");
            settings.text(Setting.ENCODING).ifPresent(encoding -> options.put("encoding", encoding));
        }
        if (format.equals(CSV)) {
            options.put("header", String.valueOf(hasHeader()));
            // Without this, files whose columns differ in order are read by position.
            options.put("enforceSchema", "false");
            // Without this, a row with a cell too many or too few passes if the job does not use every column.
            options.put("columnPruning", "false");
            String separator = settings.text(Setting.SEPARATOR).orElse(extension.equals("tsv") ? "tab" : ",");
            options.put("sep", Map.of("tab", "\t", "space", " ").getOrDefault(separator, separator));
        }
        CollectionConverters.asJava(spark.conf().getAll()).forEach((key, value) -> {
            if (key.startsWith(OPTION_PREFIX)) {
                options.put(key.substring(OPTION_PREFIX.length()), value);
            }
        });
        return options;
    }

    private boolean hasHeader() {
        return settings.get(Setting.HEADER, Boolean.class).orElse(true);
    }

    /** Columns without a header get the names that the command line gives them. */
    private Dataset<Row> named(Dataset<Row> rows) {
        return hasHeader()
                ? rows
                : rows.toDF(IntStream.rangeClosed(1, rows.columns().length)
                        .mapToObj(number -> "column" + number)
                        .toArray(String[]::new));
    }

    /** The known extension of the path, or of the first file that it leads to, before any of a compression. */
    private Optional<String> extensionAt(Path path) throws IOException {
        FileSystem files = path.getFileSystem(spark.sparkContext().hadoopConfiguration());
        FileStatus[] level = files.globStatus(path);
        while (level != null) {
            Optional<FileStatus> first = Arrays.stream(level)
                    .filter(file -> !file.getPath().getName().matches("[._].*"))
                    .findFirst();
            if (first.isEmpty()) {
                break;
            }
            if (!first.get().isDirectory()) {
                Matcher name = EXTENSION.matcher(first.get().getPath().getName().toLowerCase(Locale.ROOT));
                return name.matches() ? Optional.of(name.group(1)) : Optional.empty();
            }
            level = files.listStatus(first.get().getPath());
        }
        return Optional.empty();
    }
}
