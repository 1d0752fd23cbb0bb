package dev.cleave.engine.request;

/** A fault of a request that shows only once a stage has the data. The caller gets it as an invalid request. */
public final class SettingException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final SettingFault fault;

    /** Carries a fault. */
    public SettingException(SettingFault fault) {
        super(fault.message());
        this.fault = fault;
    }

    /** Returns what is wrong. */
    public SettingFault fault() {
        return fault;
    }
}
