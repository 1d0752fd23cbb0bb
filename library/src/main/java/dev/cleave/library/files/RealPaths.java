package dev.cleave.library.files;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells which file a path means, whether or not that file exists yet. */
public final class RealPaths {

    private static final int MAX_LINKS = 40;

    private RealPaths() {}

    /** The absolute path with every link followed, dangling ones too. */
    public static Path of(Path path) throws IOException {
        return follow(path.toAbsolutePath(), MAX_LINKS);
    }

    /** Whether this is a device, a pipe or a name for an open stream, which may lead to a file that is in use. */
    public static boolean isStream(Path path) {
        if (path.startsWith("/dev/stdout") || path.startsWith("/dev/stderr") || path.startsWith("/dev/fd")) {
            return true;
        }
        return Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path);
    }

    private static Path follow(Path path, int linksLeft) throws IOException {
        if (Files.exists(path) || path.getParent() == null) {
            return path.toRealPath();
        }
        if (!Files.isSymbolicLink(path)) {
            return follow(path.getParent(), linksLeft)
                    .resolve(path.getFileName())
                    .normalize();
        }
        if (linksLeft == 0) {
            throw new FileSystemException(path.toString(), null, "its links form a loop");
        }
        return follow(path.resolveSibling(Files.readSymbolicLink(path)), linksLeft - 1);
    }
}
