package dev.cleave.library.output;

import java.util.Objects;

/** The version of Cleave that is running. */
public final class Version {

    /** From the jar's manifest, so classes that are not yet in a jar have none. */
    public static final String NUMBER =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    /** What {@code --version} prints. */
    public static final String LINE = "cleave " + NUMBER + "\n";

    private Version() {}
}
