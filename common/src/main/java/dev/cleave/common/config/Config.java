package dev.cleave.common.config;

import dev.cleave.engine.Cleave;
import dev.cleave.engine.text.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A batch as the user wrote it. It is read in two steps, because its jobs can be checked only once its plugins are
 * loaded. Both steps add to the caller's {@link Faults}, and the jobs are fit to run only if those stay empty.
 */
public final class Config {

    public static final String PLUGINS = "plugins";
    public static final String DEFAULTS = "defaults";
    public static final String JOBS = "jobs";

    private record Entry(String name, JobSettings settings) {}

    private final JobKeys jobKeys;
    private final Faults faults;
    private final List<Node.Text> plugins = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();

    private Config(JobKeys jobKeys, Faults faults) {
        this.jobKeys = jobKeys;
        this.faults = faults;
    }

    /**
     * Reads a YAML text.
     *
     * @throws ConfigException if it is so broken that no job can be made out
     */
    public static Config ofYaml(String text, JobKeys jobKeys, Faults faults) {
        Node root = YamlTree.parse(text, faults);
        if (!(root instanceof Node.Keys keys)) {
            String found = root instanceof Node.Text ? "plain text; for data, use 'cleave segment'" : root.describe();
            throw faults.fatal(root.line(), "expected the key 'jobs' with a list of jobs under it, found " + found);
        }
        Config config = new Config(jobKeys, faults);
        config.read(keys);
        return config;
    }

    /** Makes a batch of one job, without a name. */
    public static Config ofJob(Node.Keys job, JobKeys jobKeys, Faults faults) {
        Config config = new Config(jobKeys, faults);
        config.entries.add(new Entry("", SettingsReader.read(job, jobKeys, faults)));
        return config;
    }

    /** The paths of jars and folders to load. */
    public List<Node.Text> plugins() {
        return List.copyOf(plugins);
    }

    /** Checks each job against the penalties and algorithms that an engine has. */
    public List<JobSpec> jobs(Cleave cleave) {
        return jobs(cleave, Launch.PLAIN);
    }

    /** The same, for jobs that have another folder or plugins of their own. */
    public List<JobSpec> jobs(Cleave cleave, Launch launch) {
        List<JobSpec> jobs = new ArrayList<>();
        for (Entry entry : entries) {
            JobSettings settings = entry.settings();
            if (!settings.isMentioned(Setting.PATH)) {
                faults.add(settings.line(Setting.PATH), "the job has no input: add 'input: {path: FILE}'");
            }
            jobs.add(new JobSpec(
                    entry.name(),
                    settings,
                    Requests.of(settings, cleave, faults),
                    takesText(settings, cleave),
                    launch));
        }
        return jobs;
    }

    private static boolean takesText(JobSettings settings, Cleave cleave) {
        String name = settings.text(Setting.PENALTY).orElse("");
        return cleave.penalties().stream()
                .anyMatch(installed -> installed.plugin().name().equals(name)
                        && installed.plugin().acceptsText());
    }

    private void read(Node.Keys root) {
        List<String> known = List.of(PLUGINS, DEFAULTS, JOBS);
        root.entries().forEach((key, value) -> {
            if (!known.contains(key)) {
                boolean ofJob = jobKeys.namesIn(Key.Section.JOB).contains(key);
                faults.add(
                        value.line(),
                        ofJob
                                ? "'" + key
                                        + "' does not belong here: write it in a job under 'jobs', or under 'defaults'"
                                : Names.unknown("key", key, known));
            }
        });
        Node absent = new Node.Empty(root.line());
        readPlugins(root.entries().getOrDefault(PLUGINS, absent));
        JobSettings defaults = readDefaults(root.entries().getOrDefault(DEFAULTS, absent));
        Node jobs = root.entries().getOrDefault(JOBS, absent);
        if (jobs instanceof Node.Items list && !list.items().isEmpty()) {
            readJobs(list.items(), defaults);
        } else {
            faults.add(jobs.line(), "'jobs' must be a list with a dash before each job, found " + jobs.describe());
        }
    }

    private void readPlugins(Node node) {
        for (Node item : node instanceof Node.Items list ? list.items() : List.of(node)) {
            if (item instanceof Node.Text path && !path.value().isEmpty()) {
                plugins.add(path);
            } else if (!(item instanceof Node.Empty)) {
                faults.add(item.line(), "a plugin must be the path of a jar or a folder, found " + item.describe());
            }
        }
    }

    private JobSettings readDefaults(Node node) {
        if (node instanceof Node.Keys keys) {
            Node name = keys.entries().get(SettingsReader.NAME);
            if (name != null) {
                faults.add(name.line(), "jobs cannot share a name: move it from the defaults to a job");
            }
            return SettingsReader.read(keys, jobKeys, faults);
        }
        if (!(node instanceof Node.Empty)) {
            faults.add(node.line(), "'defaults' must hold keys, as a job does, found " + node.describe());
        }
        return new JobSettings(jobKeys, Map.of(), node.line());
    }

    private void readJobs(List<Node> jobs, JobSettings defaults) {
        Map<String, Integer> lines = new HashMap<>();
        for (Node node : jobs) {
            if (!(node instanceof Node.Keys job)) {
                faults.add(node.line(), "a job must hold keys, such as 'input: FILE', found " + node.describe());
                continue;
            }
            String name = nameOf(job, "job-" + (entries.size() + 1));
            Integer first = lines.putIfAbsent(name, job.line());
            if (first != null) {
                faults.add(job.line(), "the job on line " + first + " is already named '" + name + "': rename one");
            }
            JobSettings own = SettingsReader.read(job, jobKeys, faults);
            entries.add(new Entry(name, own.over(defaults).named(name)));
        }
    }

    private String nameOf(Node.Keys job, String otherwise) {
        Node name = job.entries().get(SettingsReader.NAME);
        if (name instanceof Node.Text text && !text.value().isBlank()) {
            return text.value();
        }
        if (name != null) {
            faults.add(name.line(), "name must be a text, found " + name.describe());
        }
        return otherwise;
    }
}
