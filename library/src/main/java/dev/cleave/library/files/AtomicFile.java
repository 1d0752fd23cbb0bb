package dev.cleave.library.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * A file that is drafted beside its target and takes its place only when whole. Nothing touches the disk before the
 * first byte. A link is followed, and a device or a pipe, which cannot be replaced, is written directly.
 */
public final class AtomicFile extends OutputStream {

    private Path target;
    private @Nullable Path draft;
    private @Nullable FileChannel channel;

    public AtomicFile(Path target) {
        this.target = target;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer buffer = ByteBuffer.wrap(bytes, offset, length);
        while (buffer.hasRemaining()) {
            channel().write(buffer);
        }
    }

    /** Puts every byte on the disk, so that a full disk shows before any of a job's files is replaced. */
    public void seal() throws IOException {
        try (FileChannel open = channel()) {
            if (draft != null) {
                open.force(false);
            }
        }
    }

    /** Replaces the target with the sealed draft. */
    public void commit() throws IOException {
        if (draft != null) {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Throws away a draft that was not committed. */
    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
        }
        if (draft != null) {
            Files.deleteIfExists(draft);
        }
    }

    private FileChannel channel() throws IOException {
        if (channel == null) {
            channel = RealPaths.isStream(target) || isStepSummary()
                    ? FileChannel.open(target, StandardOpenOption.CREATE, StandardOpenOption.APPEND)
                    : openDraft();
        }
        return channel;
    }

    /** GitHub Actions shows what every command has added to this file. */
    private boolean isStepSummary() throws IOException {
        String summary = System.getenv("GITHUB_STEP_SUMMARY");
        return summary != null
                && !summary.isEmpty()
                && RealPaths.of(Path.of(summary)).equals(RealPaths.of(target));
    }

    private FileChannel openDraft() throws IOException {
        if (Files.isDirectory(target)) {
            throw new FileSystemException(target.toString(), null, "it is a folder");
        }
        target = RealPaths.of(target);
        Files.createDirectories(target.getParent());
        Path file = target.resolveSibling(
                ".cleave-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        // For Ctrl-C, which ends the process without closing anything.
        file.toFile().deleteOnExit();
        draft = file;
        channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
            Files.setPosixFilePermissions(file, Files.getPosixFilePermissions(target));
        }
        return channel;
    }
}
