package dev.cleave.api;

/** A plugin read a parameter that has neither a value nor a default. The engine reports it as the request's fault. */
public final class UnsetParameterException extends IllegalArgumentException {

    private static final long serialVersionUID = 1L;

    /** The parameter's name. */
    private final String parameter;

    UnsetParameterException(Parameter<?> parameter) {
        super(parameter.name() + " has no default: set it to " + parameter.expected());
        this.parameter = parameter.name();
    }

    /** {@return the parameter's name} */
    public String parameter() {
        return parameter;
    }
}
