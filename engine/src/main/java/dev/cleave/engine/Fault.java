package dev.cleave.engine;

import dev.cleave.engine.request.SettingFault;
import java.io.Serializable;

/** One thing that is wrong with a {@link Request}. */
public final class Fault implements Serializable {

    private static final long serialVersionUID = 1L;

    /** The key of the setting. */
    private final String setting;

    /** The text for the user. */
    private final String message;

    Fault(SettingFault fault) {
        this.setting = fault.setting();
        this.message = fault.message();
    }

    /** {@return the setting's key as in the YAML, such as {@code min-length}; for a parameter, {@code penalty.delta}} */
    public String setting() {
        return setting;
    }

    /** {@return what was found, what was expected and what to do} */
    public String message() {
        return message;
    }

    @Override
    public String toString() {
        return setting + ": " + message;
    }
}
