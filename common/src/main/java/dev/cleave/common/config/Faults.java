package dev.cleave.common.config;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.Set;

/** Collects what is wrong with a configuration, so that the user hears all of it at once. */
public final class Faults {

    private record Fault(int line, String message) {}

    private final String source;
    // A set, because a fault under "defaults" is found again for every job.
    private final Set<Fault> found = new LinkedHashSet<>();

    /** Starts with none. The source is the file's name, or empty for the command line. */
    public Faults(String source) {
        this.source = source;
    }

    /** Adds a fault on a line, or with 0 on none. */
    public void add(int line, String message) {
        found.add(new Fault(line, message));
    }

    /** A setting as the user spells it: its flag or its key. */
    public String nameOf(Key setting) {
        return isCommandLine() ? setting.flagName() : setting.key();
    }

    boolean isCommandLine() {
        return source.isEmpty();
    }

    /** Throws a {@link ConfigException} unless all is well. */
    public void throwIfAny() {
        if (!found.isEmpty()) {
            throw toException();
        }
    }

    /** Adds a fault after which nothing more can be read, and gives the exception to throw. */
    public ConfigException fatal(int line, String message) {
        add(line, message);
        return toException();
    }

    /** Gives the exception to throw for the faults so far, which an earlier exception stands behind. */
    public ConfigException toException(Exception cause) {
        ConfigException exception = toException();
        exception.initCause(cause);
        return exception;
    }

    private ConfigException toException() {
        return new ConfigException(found.stream()
                .sorted(Comparator.comparingInt(Fault::line))
                .map(fault -> place(fault.line()) + fault.message())
                .toList());
    }

    private String place(int line) {
        if (isCommandLine()) {
            return "";
        }
        return line > 0 ? source + ", line " + line + ": " : source + ": ";
    }
}
