package dev.cleave.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the Python package's checks and tests, on the jars that were just built. */
class PythonIT {

    private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "python3");
    private static final Path LOG = Path.of("target/python.log");
    private static final String PROBE = "import importlib.util as u; assert all(map(u.find_spec,"
            + " 'jpype numpy pandas polars matplotlib joblib pytest ruff mypy'.split()))";

    @BeforeAll
    static void findPython() throws IOException, InterruptedException {
        boolean ready;
        try {
            ready = passes("-c", PROBE);
        } catch (IOException absent) {
            ready = false;
        }
        if (!ready) {
            String problem = "The Python tests need " + PYTHON + ", or the one that PYTHON names, with the packages of"
                    + " python/requirements-dev.txt.";
            assertThat(System.getProperty("cleave.python")).as(problem).isNotEqualTo("required");
            System.err.println(problem + " Skipping them; -Dcleave.python=required makes this an error.");
        }
        assumeTrue(ready);
        Keywords.main("target/lib");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ruff check", "ruff format --check", "mypy", "pytest"})
    void thePackagePasses(String tool) throws IOException, InterruptedException {
        boolean passed = passes(("-m " + tool).split(" "));

        assertThat(passed).as("%s:%n%s", tool, Files.readString(LOG)).isTrue();
    }

    private static boolean passes(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(PYTHON));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(LOG.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("PYTHONUTF8", "1");
        Process process = builder.start();
        try {
            return process.waitFor(10, TimeUnit.MINUTES) && process.exitValue() == 0;
        } finally {
            process.destroyForcibly();
        }
    }
}
