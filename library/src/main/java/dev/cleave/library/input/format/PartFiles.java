package dev.cleave.library.input.format;

import dev.cleave.library.input.InputException;
import dev.cleave.library.input.Limits;
import dev.cleave.library.input.Sha256;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files that make up a table which Spark, Hive or Arrow wrote as a folder. */
public final class PartFiles {

    static final String NOT_A_TABLE =
            "is a folder, and not one of tables or results of benchmarks: name a file in it, or give a glob";

    private static final Pattern DIGITS = Pattern.compile("[0-9]{1,19}");

    private PartFiles() {}

    /** In the order of their paths, part-2 before part-10. Names that start with "_" or "." are the writer's own. */
    public static List<Path> in(Path folder) throws IOException {
        return withEmptyOnes(folder).stream()
                .filter(file -> file.toFile().length() > 0)
                .toList();
    }

    /** As {@link #in}, with the files that have no bytes. */
    public static List<Path> withEmptyOnes(Path folder) throws IOException {
        if (Stream.of("_delta_log", ".hoodie").map(folder::resolve).anyMatch(Files::exists)) {
            throw new InputException(
                    "is a Delta or Hudi table, whose folder also holds replaced rows: export it as Parquet");
        }
        Map<String, Path> parts = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String path = folder.relativize(file).toString();
                if (!isHidden(folder.relativize(file))) {
                    String padded = DIGITS.matcher(path)
                            .replaceAll(run -> "0".repeat(19 - run.group().length()) + run.group());
                    parts.put(padded + '\0' + path, file);
                }
            }
        }
        return List.copyOf(parts.values());
    }

    /** The hash of a list of each part's hash and path, in the form that sha256sum prints. */
    public static String hash(Path folder, List<Path> parts) throws IOException {
        StringBuilder list = new StringBuilder();
        for (Path part : parts) {
            Limits.stopIfInterrupted();
            try (InputStream in = Files.newInputStream(part)) {
                list.append(Sha256.of(in))
                        .append("  ")
                        .append(folder.relativize(part))
                        .append('\n');
            }
        }
        return Sha256.of(new ByteArrayInputStream(list.toString().getBytes(StandardCharsets.UTF_8)));
    }

    private static boolean isHidden(Path relative) {
        for (Path step : relative) {
            String name = step.toString();
            if (name.startsWith(".") || (name.startsWith("_") && !name.contains("="))) {
                return true;
            }
        }
        return false;
    }
}
