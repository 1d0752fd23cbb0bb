package dev.cleave.spark;

import dev.cleave.common.config.Config;
import dev.cleave.common.config.ConfigException;
import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobKeys;
import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.YamlText;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.plugin.PluginException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Checks all the jobs of a YAML file, and then runs them one after another. */
final class Batch {

    static final int DONE = 0;
    static final int JOB_FAILED = 1;
    static final int BAD_CONFIGURATION = 2;

    private final SparkSession spark;
    private final Configuration hadoop;
    private final PrintStream log;

    Batch(SparkSession spark, PrintStream log) {
        this.spark = spark;
        this.hadoop = spark.sparkContext().hadoopConfiguration();
        this.log = log;
    }

    /** Returns the exit status. */
    int run(String file, @Nullable String output) {
        List<Job> jobs;
        try {
            jobs = plan(file, output);
        } catch (ConfigException faulty) {
            faulty.faults().forEach(this::say);
            return BAD_CONFIGURATION;
        } catch (PluginException | IllegalArgumentException faulty) {
            String.valueOf(faulty.getMessage()).lines().forEach(this::say);
            return BAD_CONFIGURATION;
        }
        int status = DONE;
        for (Job job : jobs) {
            try {
                job.run(line -> say(job.name() + ": " + line));
            } catch (Exception failure) {
                // Spark throws checked exceptions that it does not declare. It has logged a task's stack trace.
                say(job.name() + " failed: " + reason(failure));
                status = JOB_FAILED;
            }
        }
        return status;
    }

    private List<Job> plan(String file, @Nullable String output) {
        Faults faults = new Faults(file);
        // What --files ships lies in the working folder, whatever the default file system is.
        Path yaml = new File(file).exists()
                ? new Path(new File(file).getAbsoluteFile().toURI())
                : new Path(file);
        Config config = Config.ofYaml(read(yaml, faults), keys(), faults);
        if (!config.plugins().isEmpty()) {
            say("the key 'plugins' is not read on Spark: pass those jars with --jars");
        }
        List<Job> jobs = new ArrayList<>();
        List<Output> outputs = new ArrayList<>();
        for (JobSpec spec : config.jobs(Cleave.standard())) {
            Input input = new Input(spark, spec.settings(), spec.takesText(), yaml.getParent());
            input.check(faults);
            List<Output> own = Output.allOf(spark, spec, yaml.getParent(), output, faults);
            for (Output one : own) {
                one.check(outputs, faults);
                outputs.add(one);
            }
            jobs.add(new Job(spec, input, own));
        }
        faults.throwIfAny();
        return jobs;
    }

    /** Has the command line's formats too, so that each is refused with the reason and not as a mistyped word. */
    private static JobKeys keys() {
        Map<String, String> outputs = new LinkedHashMap<>();
        List.of("json", "csv", "report", "summary", "prefixes", "markdown", "rows")
                .forEach(format -> outputs.put(format, ""));
        return new JobKeys(List.of("csv", "json", "xlsx", "parquet", "fasta", "benchmarks", "jmh"), List.of(), outputs);
    }

    private String read(Path yaml, Faults faults) {
        try (InputStream in = yaml.getFileSystem(hadoop).open(yaml)) {
            return YamlText.read(in, faults, note -> say(yaml.getName() + ": " + note));
        } catch (IOException unreadable) {
            faults.add(0, "cannot be read (" + unreadable.getMessage() + "): check its path and permissions");
            throw faults.toException(unreadable);
        }
    }

    /** The first line of the message, and of the one that lies behind it all. */
    private static String reason(Exception failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String outer = firstLine(failure);
        return outer.contains(firstLine(root)) ? outer : outer + " (" + firstLine(root) + ")";
    }

    private static String firstLine(Throwable failure) {
        String message = failure.getMessage();
        return message == null
                ? failure.toString()
                : message.lines().findFirst().orElse("");
    }

    private void say(String line) {
        log.println("cleave: " + SafeText.forTerminal(line));
    }
}
