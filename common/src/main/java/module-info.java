/** What Cleave's own front ends share. None of it is API. */
@SuppressWarnings("module") // The library is compiled after it.
module dev.cleave.common {
    requires dev.cleave.engine;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.dataformat.yaml;
    requires org.yaml.snakeyaml;
    requires com.github.albfernandez.juniversalchardet;
    requires static org.jspecify;

    exports dev.cleave.common.config to
            dev.cleave.library;
    exports dev.cleave.common.text to
            dev.cleave.library;
}
