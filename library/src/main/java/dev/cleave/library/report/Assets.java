package dev.cleave.library.report;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Properties;

/** The style sheets and scripts that a page holds within itself: uPlot's, from its WebJar, and our own. */
public record Assets(String style, String library, String script) {

    /** They share one scope, and the last starts the page. */
    private static final List<String> SCRIPTS = List.of(
            "text.js",
            "model.js",
            "address.js",
            "table.js",
            "marks.js",
            "axes.js",
            "tip.js",
            "plot.js",
            "curve.js",
            "stepper.js",
            "series.js",
            "index.js",
            "gate.js",
            "main.js");

    static Assets load() throws IOException {
        Properties webJar = new Properties();
        webJar.load(new StringReader(read("/META-INF/maven/org.webjars.npm/uplot/pom.properties")));
        String uPlot = "/META-INF/resources/webjars/uplot/" + webJar.getProperty("version") + "/";
        StringBuilder script = new StringBuilder();
        for (String name : SCRIPTS) {
            script.append(read(name));
        }
        return new Assets(
                read(uPlot + "dist/uPlot.min.css") + "\n" + read("report.css"),
                "/*! uPlot\n\n" + read(uPlot + "LICENSE") + "\n*/\n" + read(uPlot + "dist/uPlot.iife.min.js"),
                script.toString());
    }

    private static String read(String name) throws IOException {
        try (InputStream in = name.startsWith("/")
                ? Assets.class.getClassLoader().getResourceAsStream(name.substring(1))
                : Assets.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FileNotFoundException("the installation lacks " + name + ": unpack or build it again");
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
