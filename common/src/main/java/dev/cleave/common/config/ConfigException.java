package dev.cleave.common.config;

import java.util.List;

/** The flags or the YAML are wrong, and no work was done. */
public final class ConfigException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String[] faults;

    ConfigException(List<String> faults) {
        super(String.join("\n", faults));
        this.faults = faults.toArray(new String[0]);
    }

    /** One message for each fault, starting with its place. */
    public List<String> faults() {
        return List.of(faults);
    }
}
