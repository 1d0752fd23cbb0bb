package dev.cleave.spark;

import static dev.cleave.spark.LocalSpark.session;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the batch and the Java of the manual's page on Spark. Each cuts three sites into three segments. */
class GuideTest {

    private static final Path BOILERS = Path.of("../config-examples/boilers.csv");

    @TempDir
    Path folder;

    @Test
    void theBatchRuns() throws IOException {
        Files.copy(BOILERS, folder.resolve("boilers.csv"));
        Path yaml = Files.writeString(folder.resolve("fleet.yaml"), block("yaml"));
        String output = folder.resolve("out/segments").toString();

        assertThat(new Batch(session(), System.err).run(yaml.toString(), output))
                .isZero();
        assertSegmented(session().read().parquet(output));
    }

    @Test
    void theJavaRuns() throws Exception {
        Path source = Files.writeString(folder.resolve("Guide.java"), """
                import dev.cleave.engine.*;
                import dev.cleave.spark.*;
                import org.apache.spark.sql.*;
                public class Guide {
                    public static Dataset<Row> run(Dataset<Row> readings) { %s return segments; }
                }
                """.formatted(block("java")));
        String[] javac = {"-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()};
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, javac))
                .isZero();
        Dataset<Row> readings = session()
                .read()
                .schema("timestamp timestamp, site string, temperature double")
                .option("header", true)
                .csv(BOILERS.toString());

        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            assertSegmented((Dataset<?>)
                    loader.loadClass("Guide").getMethod("run", Dataset.class).invoke(null, readings));
        }
    }

    private static void assertSegmented(Dataset<?> segments) {
        assertThat(segments.where("error is null and exact").count()).isEqualTo(9);
    }

    private static String block(String language) throws IOException {
        Matcher block = Pattern.compile("(?ms)^```" + language + "\n(.*?)^```$")
                .matcher(Files.readString(Path.of("../docs/spark.md")));
        assertThat(block.find()).isTrue();
        return block.group(1);
    }
}
