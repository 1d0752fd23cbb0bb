package dev.cleave.engine.loading;

import java.io.IOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The jars that share one class loader: a lone jar, or a subfolder with a plugin and its dependencies. */
record Bundle(Path place, List<Path> jars) {

    private static final int LARGEST_SERVICE_FILE = 1 << 20;

    /** Lists the bundles of a jar or a folder, in order of name. */
    static List<Bundle> at(Path path) throws IOException {
        if (!Files.isDirectory(path)) {
            return List.of(new Bundle(path, List.of(path)));
        }
        List<Bundle> bundles = new ArrayList<>();
        for (Path child : children(path)) {
            List<Path> jars = Files.isDirectory(child)
                    ? children(child).stream().filter(Bundle::isJar).toList()
                    : Stream.of(child).filter(Bundle::isJar).toList();
            if (!jars.isEmpty()) {
                bundles.add(new Bundle(child, jars));
            }
        }
        return bundles;
    }

    boolean offers(String service) throws IOException {
        for (Path jar : jars) {
            try (ZipFile zip = new ZipFile(jar.toFile())) {
                if (zip.getEntry("META-INF/services/" + service) != null) {
                    return true;
                }
            } catch (ZipException reportedWithThePenalties) {
                return false;
            }
        }
        return false;
    }

    URL[] urls() throws IOException {
        List<URL> urls = new ArrayList<>();
        for (Path jar : jars) {
            urls.add(jar.toUri().toURL());
        }
        return urls.toArray(new URL[0]);
    }

    /** Reads the names of the classes that a jar offers for a service. */
    static List<String> providers(Path jar, Class<?> service) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            ZipEntry entry = zip.getEntry("META-INF/services/" + service.getName());
            if (entry == null) {
                return List.of();
            }
            return providers(zip.getInputStream(entry).readNBytes(LARGEST_SERVICE_FILE));
        }
    }

    /** Reads a service file. {@link java.util.ServiceLoader} does too, but its errors do not name the jar. */
    static List<String> providers(byte[] serviceFile) {
        return new String(serviceFile, StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").replace("\uFEFF", "").strip())
                .filter(line -> !line.isEmpty())
                .distinct()
                .toList();
    }

    private static List<Path> children(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.filter(child -> !name(child).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    /** Leaves out the source and javadoc jars that builds put beside a plugin. */
    private static boolean isJar(Path file) {
        String name = name(file);
        return name.endsWith(".jar") && !name.endsWith("-sources.jar") && !name.endsWith("-javadoc.jar");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
