/** Finds plugins, checks a request, runs it and verifies the answer. */
@SuppressWarnings("module") // The modules that share its internals are compiled after it.
module dev.cleave.engine {
    requires transitive dev.cleave.api;
    requires static org.jspecify;

    exports dev.cleave.engine;
    exports dev.cleave.engine.choice;
    exports dev.cleave.engine.kit;
    exports dev.cleave.engine.plugin;
    exports dev.cleave.engine.loading to
            dev.cleave.library;
    exports dev.cleave.engine.noise to
            dev.cleave.library;
    exports dev.cleave.engine.rows to
            dev.cleave.library;
    exports dev.cleave.engine.text to
            dev.cleave.common,
            dev.cleave.library;

    uses dev.cleave.api.Penalty;
    uses dev.cleave.api.Segmenter;
}
