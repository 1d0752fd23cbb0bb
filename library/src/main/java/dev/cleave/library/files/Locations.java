package dev.cleave.library.files;

import dev.cleave.common.config.Faults;
import dev.cleave.common.config.YamlText;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Paths as users write them, and what goes wrong with them in users' words. */
public final class Locations {

    private Locations() {}

    /**
     * Resolves a path against a folder, or against the home folder if it starts with "~/".
     *
     * @throws java.nio.file.InvalidPathException if no file can have such a name
     */
    public static Path resolve(Path folder, String written) {
        return written.startsWith("~/")
                ? Path.of(System.getProperty("user.home"), written.substring(2))
                : folder.resolve(written);
    }

    public static String explain(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException denied) {
            return "permission denied at " + denied.getFile();
        }
        return failure instanceof FileSystemException system && system.getReason() != null
                ? system.getReason()
                : String.valueOf(failure.getMessage());
    }

    /**
     * Reads the text of a YAML file.
     *
     * @param notes is told, with the file's name, if the encoding had to be guessed
     * @param remedy what to do if it cannot be opened
     */
    public static String readYaml(Path file, Faults faults, Consumer<String> notes, String remedy) {
        try (InputStream in = Files.newInputStream(file)) {
            return YamlText.read(in, faults, note -> notes.accept(file + ": " + note));
        } catch (IOException e) {
            throw faults.fatal(0, "cannot be read: " + explain(e) + "; " + remedy);
        }
    }
}
