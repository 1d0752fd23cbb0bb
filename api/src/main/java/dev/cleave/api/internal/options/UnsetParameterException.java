package dev.cleave.api.internal.options;

/** A plugin read a parameter that has neither a value nor a default. The engine reports it as the request's fault. */
public final class UnsetParameterException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    /** The parameter's name. */
    private final String parameter;

    /**
     * Words the fault.
     *
     * @param parameter the parameter's name
     * @param expected what its value must be, in words
     */
    public UnsetParameterException(String parameter, String expected) {
        super(parameter + " has no default: set it to " + expected);
        this.parameter = parameter;
    }

    /** {@return the parameter's name} */
    public String parameter() {
        return parameter;
    }
}
