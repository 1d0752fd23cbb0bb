package dev.cleave.runner.cli;

import dev.cleave.common.config.Config;
import dev.cleave.common.config.Faults;
import dev.cleave.common.config.JobKeys;
import dev.cleave.common.text.SafeText;
import dev.cleave.library.embed.Formats;
import dev.cleave.library.files.Locations;
import dev.cleave.library.input.Wording;
import dev.cleave.runner.batch.Batch;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.delivery.ResumeStamps;
import dev.cleave.runner.delivery.Terminal;
import dev.cleave.runner.plan.Plan;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs, or only checks, the jobs of a YAML file. */
final class RunCommand implements Command {

    private static final String CHECK = "--check";
    private static final String RESUME = "--resume";

    private final JobKeys keys;
    private final Batch batch;
    private final Terminal terminal;

    @Inject
    RunCommand(JobKeys keys, Batch batch, Terminal terminal) {
        this.keys = keys;
        this.batch = batch;
        this.terminal = terminal;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Flags.command(
                "run",
                "Run the jobs of a YAML file, on all cores.",
                "The whole file is checked first. After that, a file or group that fails does not stop the others.");
        spec.addPositional(Flags.words("CONFIG.yaml", "1", "the jobs; paths in it are relative to its folder"))
                .addOption(Flags.toggle("check the file and look for the inputs, but run nothing", CHECK)
                        .build())
                .addOption(Flags.toggle("skip jobs whose inputs, settings, plugins and outputs are unchanged", RESUME)
                        .build())
                .addOption(Flags.plugins())
                .addOption(Flags.threads());
        spec.usageMessage()
                .customSynopsis("cleave run CONFIG.yaml [options]")
                .footerHeading("%nThe keys are the options of 'cleave segment', and 'cleave schema' lists them all:%n")
                .footer(
                        "",
                        "  defaults: {min-length: 5}",
                        "  jobs:",
                        "    - name: boilers",
                        "      input: {path: \"data/*.csv\", columns: [temperature], group-by: [site]}",
                        "      k: 20",
                        "      output: {json: out/boilers.json, report: out/boilers.html}");
        return spec;
    }

    @Override
    public Outcome run(ParseResult given) throws InterruptedException {
        Faults usage = new Faults("");
        int threads = Flags.threads(given, usage);
        String name = Flags.words(given).get(0);
        if (name.isEmpty()) {
            usage.add(0, "CONFIG.yaml must name a file, found ''");
        }
        usage.throwIfAny();
        Path file = Path.of(name);
        Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        Faults faults = new Faults(name);
        String text = Locations.readYaml(file, faults, terminal::note, "name a YAML file of jobs");
        Config config = Config.ofYaml(text, keys, faults);
        Plugins plugins = Plugins.load(given, config.plugins(), folder, faults);
        Batch stages = batch;
        if (!config.plugins().isEmpty()) {
            // Its plugins may bring formats, whose keys the first reading did not know.
            Formats formats = Formats.load(plugins.paths());
            faults = new Faults(name);
            config = Config.ofYaml(text, formats.keys(), faults);
            stages = batch.with(formats);
        }
        List<Path> kept = new ArrayList<>(plugins.jars());
        kept.add(file);
        Plan plan = Plan.of(config.jobs(plugins.cleave(), plugins.launch()), folder, kept, plugins.cleave(), faults);
        if (Flags.isOn(given, CHECK)) {
            plan.requireInputs();
            faults.throwIfAny();
            terminal.print(SafeText.forTerminal(name) + " is valid: "
                    + Wording.count(plan.jobs().size(), "job") + ", " + Wording.count(plan.fileCount(), "file")
                    + " to read\n");
            return Outcome.DONE;
        }
        faults.throwIfAny();
        ResumeStamps stamps = new ResumeStamps(Flags.isOn(given, RESUME), plugins.paths());
        return stages.run(plan, threads, Optional.of(stamps));
    }
}
