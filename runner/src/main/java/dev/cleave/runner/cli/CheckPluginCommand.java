package dev.cleave.runner.cli;

import dev.cleave.common.config.Faults;
import dev.cleave.common.config.FlagValues;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.kit.ContractKit;
import dev.cleave.engine.kit.Verdict;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.delivery.Terminal;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs the contract kit on a jar. */
final class CheckPluginCommand implements Command {

    private static final String OPTION = "--option";

    private final Terminal terminal;

    @Inject
    CheckPluginCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public CommandSpec spec() {
        CommandSpec spec = Flags.command(
                        "check-plugin",
                        "Test a plugin against the laws that the guarantees rest on.",
                        "A penalty must obey the law that it declares, repeat its costs and be thread-safe. An",
                        "algorithm must keep its guarantee against brute force. A failure comes with the smallest",
                        "counterexample, and exit code 1.")
                .addPositional(Flags.words("JAR", "1", "the plugin's jar, or a folder of plugins"))
                .addOption(Flags.repeated(OPTION, "KEY=VALUE", "test with this value of a parameter"));
        spec.usageMessage().customSynopsis("cleave check-plugin JAR [options]");
        return spec;
    }

    @Override
    public Outcome run(ParseResult given) {
        Faults faults = new Faults("");
        Map<String, String> options = FlagValues.pairs(OPTION, Flags.values(given, OPTION), faults);
        String jar = Flags.words(given).get(0);
        if (jar.isEmpty()) {
            faults.add(0, "JAR must name a jar or a folder, found ''");
        }
        faults.throwIfAny();
        List<Verdict> verdicts;
        try {
            verdicts = ContractKit.checkAll(Path.of(jar), options);
        } catch (IllegalArgumentException invalid) {
            throw faults.fatal(0, String.valueOf(invalid.getMessage()));
        }
        for (Verdict verdict : verdicts) {
            verdict.toString().lines().forEach(line -> terminal.print(SafeText.forTerminal(line) + "\n"));
        }
        return verdicts.stream().allMatch(Verdict::passed) ? Outcome.DONE : Outcome.FAILED;
    }
}
