package dev.cleave.library.input.format.benchmarks;

import java.nio.file.Path;
import java.util.List;

/** The name under which folders of results were first released. */
public final class JmhFormat extends BenchmarksFormat {

    @Override
    public String name() {
        return "jmh";
    }

    @Override
    public boolean recognisesFolder(List<Path> files) {
        return false;
    }
}
