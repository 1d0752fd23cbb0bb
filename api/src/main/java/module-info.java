/** The vocabulary of segmentation and the two service interfaces that plugins implement. */
@SuppressWarnings("module") // The modules that share its internals are compiled after it.
module dev.cleave.api {
    requires static org.jspecify;

    exports dev.cleave.api;
    exports dev.cleave.api.internal.heap to
            dev.cleave.algorithms,
            dev.cleave.engine,
            dev.cleave.penalties;
    exports dev.cleave.api.internal.prices to
            dev.cleave.algorithms,
            dev.cleave.engine;
    exports dev.cleave.api.internal.options to
            dev.cleave.engine;
}
