package dev.cleave.runner.cli;

import dev.cleave.common.config.Schema;
import dev.cleave.runner.delivery.Outcome;
import dev.cleave.runner.output.Json;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Prints the JSON Schema of the YAML. */
final class SchemaCommand implements Command {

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
    public Outcome run(ParseResult given, Context context) throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        Json.write(Schema.of(Plugins.load(given).cleave()), json);
        context.terminal().print(json.toString(StandardCharsets.UTF_8));
        return Outcome.DONE;
    }
}
