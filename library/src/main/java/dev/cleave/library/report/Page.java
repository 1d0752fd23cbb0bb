package dev.cleave.library.report;

import java.util.List;

/**
 * What the template is filled with; public only so that the template's class can read it.
 *
 * @param files the names of those that were read
 * @param tally how the series of a batch fared; empty for a lone series, which has no index
 * @param settings those that were given, as lines of {@code key: value}
 * @param payload Base64
 */
public record Page(
        String title,
        String files,
        String tally,
        List<Failed> failures,
        List<String> settings,
        String version,
        String payload,
        Assets assets) {

    /** What the browser's tab says, which always names the files. */
    public String tab() {
        return (files.equals(title) || files.startsWith(title + ".") ? "" : title + " · ") + files + " · Cleave";
    }

    /** A series that has no result, and why. */
    public record Failed(String title, String message) {}
}
