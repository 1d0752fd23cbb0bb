package dev.cleave.runner.cli;

import dev.cleave.api.Feature;
import dev.cleave.api.Parameter;
import dev.cleave.api.Penalty;
import dev.cleave.api.Plugin;
import dev.cleave.api.Segmenter;
import dev.cleave.common.text.SafeText;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.plugin.Installed;
import dev.cleave.library.input.Wording;
import dev.cleave.library.output.TextTable;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.delivery.Terminal;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Lists the plugins from their declarations. */
final class ListCommand implements Command {

    private static final int WIDTH = 100;
    private static final String INDENT = "      ";

    private final Terminal terminal;

    @Inject
    ListCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public CommandSpec spec() {
        return Flags.command(
                        "list",
                        "Show the penalties and algorithms.",
                        "Each comes with its parameters, its guarantee and the jar that it is from.")
                .addOption(Flags.plugins());
    }

    @Override
    public Outcome run(ParseResult given) {
        Cleave cleave = Plugins.load(given).cleave();
        terminal.print("Penalties score a segment (--penalty NAME, --penalty-option KEY=VALUE):\n"
                + entries(cleave.penalties(), ListCommand::penalty)
                + "\nAlgorithms find the boundaries (--algorithm NAME, --algorithm-option KEY=VALUE):\n"
                + entries(cleave.segmenters(), ListCommand::segmenter));
        return Outcome.DONE;
    }

    private static <T extends Plugin> String entries(List<Installed<T>> all, Function<T, String> abilities) {
        StringBuilder text = new StringBuilder();
        for (Installed<T> installed : all) {
            T plugin = installed.plugin();
            text.append("\n  ")
                    .append(SafeText.forTerminal(plugin.name() + "  (" + installed.origin() + ")"))
                    .append('\n')
                    .append(TextTable.wrap(plugin.summary(), INDENT, WIDTH))
                    .append(TextTable.wrap(abilities.apply(plugin), INDENT, WIDTH));
            plugin.parameters().forEach(parameter -> text.append(TextTable.wrap(parameter(parameter), INDENT, WIDTH)));
        }
        return text.toString();
    }

    private static String parameter(Parameter<?> parameter) {
        return "- " + parameter.name() + ": " + parameter.help() + " (" + parameter.expected()
                + parameter.defaultValue().map(value -> "; default " + value).orElse("") + ")";
    }

    private static String penalty(Penalty penalty) {
        return "Takes numbers" + (penalty.acceptsText() ? " or text" : "")
                + (penalty.acceptsWeights() ? ", with or without weights." : ", without weights.");
    }

    private static String segmenter(Segmenter segmenter) {
        List<String> options = new ArrayList<>();
        for (Feature feature : Feature.values()) {
            if (segmenter.features().contains(feature)) {
                options.add(
                        switch (feature) {
                            case SUM -> "-k";
                            case MAX -> "-k with --objective max";
                            case CHANGE_COST -> "--change-cost";
                            case MAX_COST -> "--max-cost";
                            case MIN_LENGTH -> "--min-length";
                            case PREFIXES -> "--prefixes";
                            case PROOF -> "--epsilon";
                            case JOINED -> "--joined";
                        });
            }
        }
        return (segmenter.features().contains(Feature.PROOF) ? "Proves a bound" : "Promises no bound")
                + segmenter
                        .requiredLaw()
                        .map(law -> "; needs a " + Wording.lower(law) + " penalty")
                        .orElse("; works with any penalty")
                + ". Takes " + String.join(", ", options) + ".";
    }
}
