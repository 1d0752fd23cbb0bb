package dev.cleave.library.output;

import dev.cleave.common.config.JobSpec;
import dev.cleave.common.config.Key;
import dev.cleave.engine.text.Names;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The output formats that are bound, by name. */
public final class OutputFormats {

    private final Map<String, OutputFormat> formats = new LinkedHashMap<>();

    /** The built-in formats. */
    public static OutputFormats standard() {
        return new OutputFormats(ServiceLoader.load(OutputFormat.class, OutputFormat.class.getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .toList());
    }

    public OutputFormats(List<OutputFormat> bound) {
        for (OutputFormat format : bound) {
            if (formats.put(format.name(), format) != null) {
                throw new IllegalArgumentException("two output formats are named '" + format.name() + "'");
            }
        }
    }

    public OutputFormat named(String name) {
        OutputFormat format = formats.get(name);
        if (format == null) {
            throw new IllegalArgumentException(Names.unknown("format", name, formats.keySet()));
        }
        return format;
    }

    /** These and some more. */
    public OutputFormats and(List<OutputFormat> more) {
        return new OutputFormats(
                Stream.concat(formats.values().stream(), more.stream()).toList());
    }

    public List<String> printable() {
        List<String> names = new ArrayList<>();
        for (OutputFormat format : formats.values()) {
            if (format.isPrintable()) {
                names.add(format.name());
            }
        }
        return names;
    }

    /** The help for each format that can go to a file. */
    public Map<String, String> fileHelp() {
        Map<String, String> help = new LinkedHashMap<>();
        for (OutputFormat format : formats.values()) {
            if (!format.fileHelp().isEmpty()) {
                help.put(format.name(), format.fileHelp());
            }
        }
        return help;
    }

    /** Those in which a job writes or prints. */
    public List<OutputFormat> usedBy(JobSpec job) {
        List<OutputFormat> used = new ArrayList<>();
        for (Key output : job.settings().outputs()) {
            used.add(named(output.key()));
        }
        job.printed().ifPresent(format -> used.add(named(format)));
        return used;
    }
}
