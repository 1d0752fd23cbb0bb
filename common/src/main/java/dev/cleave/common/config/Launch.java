package dev.cleave.common.config;

import java.nio.file.Path;
import java.util.List;

/**
 * What a command needs, besides a job's settings, to repeat the job from the folder in which it was started.
 *
 * @param folder what the job's paths are relative to
 * @param plugins the jars and folders that the user named
 */
public record Launch(Path folder, List<Path> plugins) {

    public static final Launch PLAIN = new Launch(Path.of(""), List.of());
}
