package dev.cleave.common.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.cleave.engine.Cleave;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigTest {

    private static final Cleave CLEAVE = Cleave.standard();

    private static final JobKeys KEYS =
            new JobKeys(List.of("csv"), List.of("table", "json"), Map.of("json", "", "prefixes", ""));

    private static final String FULL = """
            defaults:
              input: &in {time: t, columns: [a, b]}
              k: 3
              min-length: 5
              output: {json: "out/{name}.json"}
            jobs:
              - name: one
                input: one.csv
              - name: two
                input: {<<: *in, path: [x.csv, "y/*.csv"], columns: c}
                change-cost: 2.5
                min-length:
                algorithm: {name: auto, budget: 1e6}
            """;

    private static List<JobSpec> jobs(String yaml) {
        Faults faults = new Faults("f.yaml");
        List<JobSpec> jobs = Config.ofYaml(yaml, KEYS, faults).jobs(CLEAVE);
        faults.throwIfAny();
        return jobs;
    }

    private static List<String> faults(String yaml) {
        return catchThrowableOfType(ConfigException.class, () -> jobs(yaml)).faults();
    }

    @Test
    void aJobOverridesTheDefaultsKeyByKey() {
        assertThat(jobs(FULL).stream().map(job -> job.settings().asMap().toString()))
                .containsExactly(
                        "{input={path=[one.csv], columns=[a, b], time=t}, k=3, min-length=5}",
                        "{input={path=[x.csv, y/*.csv], columns=[c], time=t}, change-cost=2.5,"
                                + " algorithm={name=auto, budget=1e6}}");
        JobSettings two = jobs(FULL).get(1).settings();
        assertThat(two.output("json").flatMap(two::text)).contains("out/two.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"no", "on", "010", "1e3", "0x1F", "1_000", "2024-01-01", "12:30", "1.10", ".inf", "True"})
    void aNameIsTakenAsItIsSpelt(String name) {
        JobSettings settings = jobs("jobs: [{input: {path: a, columns: [%s], time: %s}}]".formatted(name, name))
                .get(0)
                .settings();
        assertThat(settings.texts(Setting.COLUMNS)).containsExactly(name);
        assertThat(settings.text(Setting.TIME)).contains(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"&c x", "&c 'x'", "!!str &c x", "&c !!str x", "&c\n      x", "!!str # why\n      &c x"})
    void aScalarMayHaveAnAnchor(String anchored) {
        String yaml =
                "jobs:\n- name: \uD83D\uDE00\uD83D\uDE00\n  input:\n    time: %s\n    path: '&c y'\n    weights: *c";
        assertThat(jobs(yaml.formatted(anchored)).get(0).settings().text(Setting.WEIGHTS))
                .contains("x");
    }

    @Test
    void onlyAnUnquotedNullIsEmpty() {
        JobSettings settings =
                jobs("jobs: [{input: {path: a, time: 'null', weights: NULL, sheet: ~, columns: [null]}}]")
                        .get(0)
                        .settings();
        assertThat(settings.asMap()).hasToString("{input={path=[a], columns=[null], time=null}}");
    }

    @Test
    void aLeadingZeroIsNotOctal() {
        assertThat(jobs("jobs: [{input: a, k: 010}]").get(0).settings().get(Setting.K, Integer.class))
                .contains(10);
    }

    @Test
    void allFaultsComeAtOnceAndEachOnlyOnce() {
        assertThat(faults("""
                defaults: {epsilon: -1}
                jobs:
                  - name: a
                    input: {path: a.csv, colums: [x]}
                    k: 2
                    k: 3
                    penalty: l3
                  - name: a
                    k: two
                    time: t
                    output: {prefixes: p.csv}
                  - input: a.csv
                    change-cost: 1
                    algorithm: fptas
                """))
                .satisfiesExactly(
                        fault -> assertThat(fault).startsWith("f.yaml, line 1: epsilon must be a number of at least 0"),
                        fault -> assertThat(fault).contains("line 4: unknown key 'colums'; did you mean 'columns'?"),
                        fault -> assertThat(fault).contains("line 6: the key 'k' is already on line 5"),
                        fault -> assertThat(fault).contains("line 7: unknown penalty 'l3'"),
                        fault -> assertThat(fault).contains("line 8: the job on line 3 is already named 'a'"),
                        fault -> assertThat(fault).contains("line 8: the job has no input"),
                        fault -> assertThat(fault).contains("line 9: k must be a whole number"),
                        fault -> assertThat(fault).contains("line 10: 'time' does not belong here", "under 'input'"),
                        fault -> assertThat(fault).contains("line 14: algorithm 'fptas' does not support"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "``                                | expected the key 'jobs'",
                "a,b\\n1,2                         | found plain text",
                "jobs: []                          | found an empty list",
                "jobs:\\n\\t- input: a             | line 2: not valid YAML",
                "jobs:\\n  - input: *.csv          | in quotes",
                "jobs:\\n  - input: \"C:\\data\"   | single quotes",
                "jobs: [{input: a}]\\n---\\njobs: 1 | line 3: a second document",
                "k: 2\\njobs: [{input: a}]         | write it in a job",
                "jobs:\\n- k:\u00A02\\n  input: a | no-break spaces",
                "jobs: [{input: a, k: [1, 2]}]     | found a list"
            })
    void aCommonSlipGetsItsRemedy(String yaml, String message) {
        assertThat(faults(yaml.replace("\\n", "\n").replace("\\t", "\t")))
                .singleElement()
                .asString()
                .contains(message);
    }

    @Test
    void inputPastALimitIsRefused() {
        StringBuilder aliases = new StringBuilder("a0: &a0 [x, x]\n");
        for (int level = 1; level < 40; level++) {
            aliases.append("a%d: &a%d [*a%d, *a%d]\n".formatted(level, level, level - 1, level - 1));
        }
        for (String yaml : List.of(
                aliases.toString(),
                "jobs: " + "[".repeat(100_000),
                "jobs: " + "x".repeat(YamlTree.MAX_LINE),
                "#\n".repeat(YamlTree.MAX_SIZE / 2 + 1))) {
            assertThat(faults(yaml)).singleElement().asString().contains("the limit of");
        }
    }

    @Test
    void thousandsOfJobsMayShareAnAnchor() {
        String yaml = "jobs:\n  - &job {input: a.csv, k: 2}\n" + "  - *job\n".repeat(2000);
        assertThat(jobs(yaml)).hasSize(2001);
    }

    @Test
    void damagedTextGivesOnlyClearErrors() {
        Random random = new Random(1);
        String marks = "{}[]:,-?*&!|>'\"#%@`\\ \n\t\r\0\u0085\uD800<~0x";
        int refused = 0;
        for (int trial = 0; trial < 2000; trial++) {
            StringBuilder text = new StringBuilder(FULL);
            for (int edit = random.nextInt(4); edit >= 0; edit--) {
                text.setCharAt(random.nextInt(text.length()), marks.charAt(random.nextInt(marks.length())));
            }
            text.setLength(trial % 3 == 0 ? random.nextInt(text.length()) : text.length());
            try {
                jobs(text.toString());
            } catch (ConfigException clear) {
                refused++;
                assertThat(clear.faults()).allMatch(fault -> fault.startsWith("f.yaml"));
            }
        }
        assertThat(refused).isGreaterThan(1000);
    }
}
