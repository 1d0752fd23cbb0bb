package dev.cleave.runner.cli;

import dev.cleave.common.config.JobKeys;
import dev.cleave.common.config.Schema;
import dev.cleave.library.output.Json;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.delivery.Terminal;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints the JSON Schema of the YAML. */
final class SchemaCommand implements Command {

    private final JobKeys keys;
    private final Terminal terminal;

    @Inject
    SchemaCommand(JobKeys keys, Terminal terminal) {
        this.keys = keys;
        this.terminal = terminal;
    }

    @Override
    public CommandSpec spec() {
        return Flags.command(
                        "schema",
                        "Print the JSON Schema of the YAML, plugins' parameters included.",
                        "Save it as cleave.schema.json, and editors complete and check a file that starts with",
                        "  # yaml-language-server: $schema=cleave.schema.json")
                .addOption(Flags.plugins());
    }

    @Override
    public Outcome run(ParseResult given) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        Json.write(Schema.of(keys, Plugins.load(given).cleave()), json);
        terminal.print(json.toString(StandardCharsets.UTF_8));
        return Outcome.DONE;
    }
}
