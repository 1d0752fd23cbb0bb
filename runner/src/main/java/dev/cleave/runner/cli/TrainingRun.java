package dev.cleave.runner.cli;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Stream;

/** Goes through the common commands once, so that the launcher can archive the classes that they load. */
public final class TrainingRun {

    private static final String JOBS = """
            jobs:
              - {name: files, input: "*.csv", k: 2, output: {json: out/a.json, csv: out/a.csv}}
              - {name: groups, input: {path: data.csv, group-by: [site]}, change-cost: 10}
            """;

    private TrainingRun() {}

    public static void main(String[] args) throws IOException {
        Main.prepare("run");
        Path folder = Files.createTempDirectory("cleave");
        try {
            byte[] csv = sample();
            String data = Files.write(folder.resolve("data.csv"), csv).toString();
            String jobs = Files.writeString(folder.resolve("jobs.yaml"), JOBS).toString();
            Cli cli = new Cli(new ByteArrayInputStream(csv), OutputStream.nullOutputStream(), System.err);
            cli.run("segment", data);
            cli.run(
                    "segment",
                    Files.writeString(folder.resolve("bare.txt"), "1.5\n2\n".repeat(3000))
                            .toString(),
                    "-k",
                    "2");
            cli.run("segment", "-", "-k", "3", "--column", "value", "--time", "none", "--format", "json");
            cli.run("segment", data, "--time", "day", "-k", "2", "--format", "csv");
            // More segments than the data has take the search to its later routes.
            cli.run("segment", data, "--time", "day", "-k", "40", "--format", "json");
            cli.run("segment", data, "--time", "day", "--change-cost", "30", "--format", "json");
            cli.run("segment", data, "--time", "day", "--joined", "-k", "3", "--format", "json");
            String hourly =
                    Files.write(folder.resolve("hourly.txt"), seasonal()).toString();
            cli.run("segment", hourly, "-k", "2");
            cli.run("segment", hourly, "--report", folder.resolve("report.html").toString());
            cli.run("segment", hourly, "--fail-on", "fall", "--format", "json", "--timings");
            cli.run("run", jobs);
            cli.run("segment", "--help");
            cli.run("list");
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static byte[] seasonal() {
        Random noise = new Random(1);
        StringBuilder csv = new StringBuilder("hour,value\n");
        for (int hour = 0; hour < 700; hour++) {
            double season = 50 * Math.sin(2 * Math.PI * hour / 24);
            csv.append(LocalDate.EPOCH.atStartOfDay().plusHours(hour).toString().replace('T', ' '))
                    .append(',')
                    .append(Math.round((hour < 400 ? 300 : 360) + season + 10 * noise.nextGaussian()))
                    .append('\n');
        }
        return csv.toString().getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] sample() {
        Random noise = new Random(1);
        StringBuilder csv = new StringBuilder("day,date,site,value\n");
        for (int day = 0; day < 3000; day++) {
            csv.append(day)
                    .append(',')
                    .append(LocalDate.ofEpochDay(day))
                    .append(day % 2 == 0 ? ",a," : ",b,")
                    .append(noise.nextGaussian() + (day < 1000 ? 0 : 3))
                    .append('\n');
        }
        return csv.toString().getBytes(StandardCharsets.US_ASCII);
    }
}
