package dev.cleave.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command behind {@code benchmarks/run}. */
@CommandLine.Command(
        name = "benchmarks/run",
        mixinStandardHelpOptions = true,
        description = {
            "Measures Cleave and whichever peers are installed, checks that their answers agree,"
                    + " and rewrites the figures in docs/performance.md.",
            "Rscript comes from the PATH; the variable PYTHON names the Python that has ruptures."
        })
public final class Main implements Callable<Integer> {

    @Parameters(
            paramLabel = "SECTION",
            description = "any of ${COMPLETION-CANDIDATES}; by default all but SWEEP, which takes an hour")
    private List<Section> sections = List.copyOf(EnumSet.complementOf(EnumSet.of(Section.SWEEP)));

    @CommandLine.Mixin
    private PenaltySweep sweep = new PenaltySweep();

    @Option(names = "--real", paramLabel = "CSV", description = "a real series to add, as timestamp,value")
    private @Nullable Path realSeries;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Path home = Path.of(System.getProperty("cleave.home", "."));
        Path page = home.resolve("docs/performance.md");
        Path scratch = Files.createDirectories(home.resolve("benchmarks/target/series"));
        BenchmarkRun bench = new BenchmarkRun(home, scratch, realSeries);
        for (Section section : sections) {
            String content = section.measure(bench, sweep);
            if (!section.isOnPage() || (section == Section.SWEEP && !sweep.isWhole())) {
                System.out.println(content);
                continue;
            }
            Path draft = Files.writeString(scratch.resolve("page"), section.placeIn(Files.readString(page), content));
            Files.move(draft, page, StandardCopyOption.ATOMIC_MOVE);
        }
        return 0;
    }
}
