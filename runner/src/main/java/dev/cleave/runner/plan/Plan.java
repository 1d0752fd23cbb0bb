package dev.cleave.runner.plan;

import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobSettings;
import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Key;
import dev.cleave.common.config.Setting;
import dev.cleave.engine.Cleave;
import dev.cleave.library.files.Locations;
import dev.cleave.library.gate.Gate;
import dev.cleave.library.input.InputSpec;
import dev.cleave.library.job.InputFile;
import dev.cleave.library.job.InputSpecs;
import dev.cleave.library.job.Job;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The jobs of a batch with their files found and their outputs checked. Making one reads no data and writes nothing. */
public final class Plan {

    private final List<Job> jobs = new ArrayList<>();
    private final Path folder;
    private final Cleave cleave;
    private final Faults faults;
    private Optional<String> printed = Optional.empty();
    private boolean readsStandardInput;

    private Plan(Path folder, Cleave cleave, Faults faults) {
        this.cleave = cleave;
        this.folder = folder;
        this.faults = faults;
    }

    /**
     * Plans jobs. The plan is fit to run only if the faults stay empty.
     *
     * @param folder what their paths are relative to
     * @param kept more files that no output may replace, such as the configuration and the plugins
     */
    public static Plan of(List<JobSpec> specs, Path folder, List<Path> kept, Cleave cleave, Faults faults) {
        Plan plan = new Plan(folder, cleave, faults);
        int gated = (int) specs.stream()
                .filter(spec -> spec.settings().has(Setting.FAIL_ON))
                .count();
        for (JobSpec spec : specs) {
            plan.add(spec, InputSpecs.of(spec, faults), Gate.of(spec.settings(), folder, gated));
        }
        List<Path> read = new ArrayList<>(kept);
        plan.jobs.forEach(job -> job.gate().ifPresent(gate -> read.addAll(gate.files())));
        OutputConflicts.find(plan.jobs, read, faults);
        return plan;
    }

    /** Adds a fault for each input that is not there. A run reports those as failures, and does the rest. */
    public void requireInputs() {
        for (Job job : jobs) {
            int line = job.spec().settings().line(Setting.PATH);
            job.files().forEach(file -> file.problem().ifPresent(problem -> faults.add(line, problem)));
        }
    }

    public int fileCount() {
        return jobs.stream().mapToInt(job -> job.files().size()).sum();
    }

    /** The engine against whose plugins the jobs were checked. */
    public Cleave cleave() {
        return cleave;
    }

    public List<Job> jobs() {
        return jobs;
    }

    /** The format of standard output. */
    public String printed() {
        return printed.orElse(JobSpec.TABLE);
    }

    private void add(JobSpec spec, InputSpec input, Optional<Gate> gate) {
        JobSettings settings = spec.settings();
        InputFinder finder = new InputFinder(folder);
        int line = settings.line(Setting.PATH);
        for (String path : settings.texts(Setting.PATH)) {
            try {
                finder.add(path);
            } catch (IllegalArgumentException invalid) {
                faults.add(line, "'" + path + "' is neither a file nor a valid glob: check its brackets");
            }
        }
        List<InputFile> files = finder.files();
        if (files.stream().anyMatch(InputFile::isStandardInput)) {
            if (readsStandardInput) {
                faults.add(line, "standard input can be read by one job only: save it to a file");
            }
            readsStandardInput = true;
        }
        spec.printed().ifPresent(format -> print(format, settings));
        jobs.add(new Job(spec, input, files, finder.globs(), outputs(settings), gate));
    }

    private void print(String format, JobSettings settings) {
        if (printed.isEmpty()) {
            printed = Optional.of(format);
        } else if (!printed().equals(format)) {
            faults.add(
                    settings.line(Setting.FORMAT),
                    "this job prints " + format + " and an earlier one " + printed() + ", but standard output holds"
                            + " one document: set the format under 'defaults', or give the job an output");
        }
    }

    private Map<Key, Path> outputs(JobSettings settings) {
        Map<Key, Path> outputs = new LinkedHashMap<>();
        for (Key output : settings.outputs()) {
            for (String path : settings.texts(output)) {
                String start = faults.nameOf(output) + " must name a file, found '" + path + "'";
                if (path.equals("-") || path.endsWith("/")) {
                    faults.add(
                            settings.line(output),
                            start + (path.equals("-") ? ": to print, use " + faults.nameOf(Setting.FORMAT) : ""));
                    continue;
                }
                try {
                    outputs.put(output, Locations.resolve(folder, path));
                } catch (InvalidPathException invalid) {
                    faults.add(settings.line(output), start + ": " + invalid.getReason());
                }
            }
        }
        return outputs;
    }
}
