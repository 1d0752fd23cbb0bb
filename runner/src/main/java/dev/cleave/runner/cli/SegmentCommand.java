package dev.cleave.runner.cli;

import dev.cleave.common.config.Config;
import dev.cleave.common.config.Faults;
import dev.cleave.common.config.FlagValues;
import dev.cleave.common.config.JobKeys;
import dev.cleave.common.config.Key;
import dev.cleave.common.config.Node;
import dev.cleave.common.config.Setting;
import dev.cleave.runner.batch.Batch;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.plan.Plan;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A batch of one job, whose keys come from flags. */
final class SegmentCommand implements Command {

    /** The heading in the help that starts at a setting. */
    private static final Map<String, String> HEADINGS = Map.of(
            Setting.K.id(),
            "How many segments (give one of these, or none)",
            Setting.PENALTY.id(),
            "How to score and search ('cleave list' shows the names)",
            Setting.COLUMNS.id(),
            "What to read",
            Setting.INPUT_FORMAT.id(),
            "How to read it (detected unless given)",
            Setting.FAIL_ON.id(),
            "When to fail",
            Setting.FORMAT.id(),
            "What to write");

    private final JobKeys known;
    private final Batch batch;

    SegmentCommand(JobKeys known, Batch batch) {
        this.known = known;
        this.batch = batch;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = withoutSettings();
        for (Key setting : known.all()) {
            for (OptionSpec option : options(setting)) {
                spec.addOption(option);
            }
        }
        return spec.addOption(Flags.plugins()).addOption(Flags.threads());
    }

    @Override
    public CommandSpec specForHelp() {
        CommandSpec spec = withoutSettings();
        Map<String, ArgGroupSpec.Builder> groups = new LinkedHashMap<>();
        String heading = "";
        for (Key setting : known.all()) {
            heading = HEADINGS.getOrDefault(setting.id(), heading);
            for (OptionSpec option : options(setting)) {
                groups.computeIfAbsent(heading, absent -> ArgGroupSpec.builder())
                        .addArg(option);
            }
        }
        groups.forEach((title, group) -> spec.addArgGroup(
                group.validate(false).heading("%n" + title + ":%n").build()));
        return spec.addOption(Flags.plugins()).addOption(Flags.threads());
    }

    private static CommandSpec withoutSettings() {
        CommandSpec spec = Flags.command(
                "segment",
                "Find where a series changes.",
                "With no options it picks the columns, the model and the number of segments, and says why.");
        spec.addPositional(
                Flags.words(
                        "FILE",
                        "1..*",
                        "CSV, TSV, JSON, xlsx, Parquet or FASTA, gzipped or not, or a folder of benchmark results or Parquet files; - is standard input"));
        spec.usageMessage()
                .customSynopsis("cleave segment FILE... [options]")
                .footerHeading("%nExamples:%n")
                .footer(
                        "  cleave segment nile.csv",
                        "  cleave segment sensors.csv --column temperature -k 5 --penalty l1 --report plot.html",
                        "  cleave segment sales.xlsx --group-by shop --format json",
                        "  cleave segment builds.csv --each-column --fail-on rise --last 10 --min-change 5%%",
                        "  cleave segment prices.csv --sort -k 4",
                        "  cleave segment track.csv --penalty linf --max-cost 0.5 --csv compressed.csv");
        return spec;
    }

    @Override
    public Outcome run(ParseResult given) throws InterruptedException {
        Faults faults = new Faults("");
        int threads = Flags.threads(given, faults);
        return batch.run(plan(given, faults), threads, Optional.empty());
    }

    /** The job that the flags describe, or the faults thrown. */
    Plan plan(ParseResult given, Faults faults) {
        Config config = Config.ofJob(job(given, faults), known, faults);
        Plugins plugins = Plugins.load(given);
        Plan plan = Plan.of(
                config.jobs(plugins.cleave(), plugins.launch()), Path.of(""), plugins.jars(), plugins.cleave(), faults);
        faults.throwIfAny();
        return plan;
    }

    /** The flags of a setting. The path has none, as it is given by the words. */
    static List<OptionSpec> options(Key setting) {
        if (setting == Setting.PATH) {
            return List.of();
        }
        String flag = setting.flagName();
        String help = setting.parameter().help();
        OptionSpec option = setting.label().isEmpty()
                ? Flags.toggle(help, flag).build()
                : setting.form().isRepeated()
                        ? Flags.repeated(flag, setting.label(), help)
                        : Flags.single(flag, setting.label(), help);
        return setting.form() == Key.Form.PLUGIN
                ? List.of(
                        option, Flags.repeated(optionFlag(setting), "KEY=VALUE", "a parameter of the " + setting.key()))
                : List.of(option);
    }

    private static String optionFlag(Key plugin) {
        return plugin.flagName() + "-option";
    }

    private Node.Keys job(ParseResult given, Faults faults) {
        Map<String, List<String>> flags = new LinkedHashMap<>();
        for (Key setting : known.all()) {
            String flag = setting.flagName();
            if (given.hasMatchedOption(flag)) {
                flags.put(
                        FlagValues.name(setting),
                        setting.label().isEmpty()
                                ? List.of(String.valueOf(Flags.isOn(given, flag)))
                                : Flags.values(given, flag));
            }
            if (given.hasMatchedOption(optionFlag(setting))) {
                flags.put(optionFlag(setting).substring(2), Flags.values(given, optionFlag(setting)));
            }
        }
        return FlagValues.job(Flags.words(given), flags, known, faults);
    }
}
