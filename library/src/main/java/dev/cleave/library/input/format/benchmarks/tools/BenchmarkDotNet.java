package dev.cleave.library.input.format.benchmarks.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The reports of BenchmarkDotNet's JSON exporters, brief or full. */
final class BenchmarkDotNet implements Tool {

    private static final Pattern TITLE_TIME = Pattern.compile(".*-(\\d{4})(\\d\\d)(\\d\\d)-(\\d\\d)(\\d\\d)(\\d\\d)");

    /** As in "Codec.Parse: ShortRun(IterationCount=3) [Size=10]". A job without a name gets a random one. */
    private static final Pattern JOB = Pattern.compile(".*?: (?:Job-[A-Z]{6})?(.*?)(?: \\[.*)?$");

    @Override
    public String name() {
        return "BenchmarkDotNet";
    }

    @Override
    public boolean recognises(String start) {
        return Json.isObjectWith(start, "HostEnvironmentInfo") || Json.isObjectWith(start, "Benchmarks", "MethodTitle");
    }

    @Override
    public Report read(String text) {
        Json file = Json.of(text);
        Json host = file.at("HostEnvironmentInfo");
        List<Score> scores = new ArrayList<>();
        for (Json entry : file.at("Benchmarks").items()) {
            if (!entry.has("Statistics")) {
                scores.add(score(entry, host, Double.NaN, "ns/op").failed("no statistics"));
                continue;
            }
            scores.add(score(entry, host, entry.number("Statistics", "Median"), "ns/op"));
            if (entry.at("Memory").has("BytesAllocatedPerOperation")) {
                scores.add(score(entry, host, entry.number("Memory", "BytesAllocatedPerOperation"), "B/op")
                        .with("B/op"));
            }
        }
        return Report.of(scores).at(TITLE_TIME.matcher(file.text("Title")).replaceFirst("$1-$2-$3T$4:$5:$6"));
    }

    private static Score score(Json entry, Json host, double value, String unit) {
        String method = entry.required("Type") + "." + entry.required("Method");
        return Score.of(entry.has("Namespace") ? entry.text("Namespace") + "." + method : method, value, unit)
                .named(method)
                .with(entry.text("Parameters"))
                .on("job", JOB.matcher(entry.text("DisplayInfo")).replaceFirst("$1"))
                .on("runtime", host.text("RuntimeVersion").replaceFirst("(\\d+\\.\\d+).*", "$1"))
                .on("arch", host.text("Architecture"));
    }
}
