package dev.cleave.library.files;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;

/** A pattern of file names. As in a shell, it passes over hidden files, and two stars stand for any depth, even none. */
public final class Glob {

    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

    private final String start;
    private final String rest;
    private final Path root;
    private final PathMatcher matcher;
    private final int depth;
    private final boolean wantsHidden;

    /**
     * Reads a pattern that is relative to a folder.
     *
     * @throws IllegalArgumentException if its brackets do not close
     */
    public Glob(Path folder, String pattern) {
        int wildcard =
                WILDCARD.matcher(pattern).results().findFirst().orElseThrow().start();
        int fixed = pattern.lastIndexOf('/', wildcard) + 1;
        start = pattern.substring(0, fixed);
        rest = pattern.substring(fixed);
        root = Locations.resolve(folder, start);
        matcher = root.getFileSystem().getPathMatcher("glob:" + rest.replace("**/", "{**/,}"));
        depth = rest.contains("**") ? Integer.MAX_VALUE : rest.split("/", -1).length;
        wantsHidden = rest.startsWith(".") || rest.contains("/.");
    }

    public static boolean isPattern(String text) {
        return WILDCARD.matcher(text).find();
    }

    /** The files that match, sorted by path. */
    public List<Path> files() throws IOException {
        List<Path> files = new ArrayList<>();
        if (!Files.isDirectory(root)) {
            return files;
        }
        Files.walkFileTree(root, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                return folder.equals(root) || isVisible(folder)
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!attributes.isDirectory() && isVisible(file) && matcher.matches(root.relativize(file))) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                if (failure instanceof FileSystemLoopException || !isVisible(file)) {
                    return FileVisitResult.CONTINUE;
                }
                throw failure;
            }
        });
        files.sort(Comparator.comparing(Path::toString));
        return files;
    }

    /** One of the matches, as the user would have written it. */
    public String asWritten(Path match) {
        return start + root.relativize(match);
    }

    @Override
    public String toString() {
        return start + rest;
    }

    /** Whether a file at this real path would match, once it exists. */
    public boolean wouldMatch(Path real) throws IOException {
        Path realRoot = RealPaths.of(root);
        return real.startsWith(realRoot) && isVisible(real) && matcher.matches(realRoot.relativize(real));
    }

    private boolean isVisible(Path path) {
        return wantsHidden || !String.valueOf(path.getFileName()).startsWith(".");
    }
}
