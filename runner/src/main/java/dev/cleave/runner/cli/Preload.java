package dev.cleave.runner.cli;

import com.google.inject.BindingAnnotation;
import com.google.inject.Singleton;
import dev.cleave.common.config.Setting;
import jakarta.inject.Inject;
import java.lang.reflect.Constructor;
import java.util.HashSet;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Loads, on a second core, classes that most commands will need. The arguments cannot be parsed before Guice has made
 * the command, so without this the libraries would start one after the other.
 */
final class Preload implements Runnable {

    @SuppressWarnings("UnusedVariable") // Its generated methods read them.
    private record Fields(Object reference, double number, int count, boolean flag) {}

    private Preload() {}

    static void start() {
        Thread thread = new Thread(new Preload(), "cleave-preload");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored") // The classes that the calls load are all that is wanted.
    public void run() {
        // Java generates a class for each kind of annotation that Guice reads, and no class-data archive holds those.
        for (Class<?> annotation : List.of(Singleton.class, BindingAnnotation.class, Inject.class)) {
            annotation.getAnnotations();
        }
        for (Constructor<?> constructor : Dispatcher.class.getDeclaredConstructors()) {
            constructor.getAnnotations();
        }
        CommandSpec spec = Flags.command("preload").addPositional(Flags.words("FILE", "1..*", ""));
        spec.addArgGroup(ArgGroupSpec.builder()
                .validate(false)
                .addArg(Flags.single(Setting.K.flagName(), "N", ""))
                .build());
        new CommandLine(spec.addOption(Flags.plugins())).parseArgs("file", Setting.K.flagName(), "1");
        // The first comparison of records generates dozens of classes, which later ones share.
        Fields fields = new Fields("", 0, 0, false);
        new HashSet<>(List.of(fields, new Fields("", 0, 0, false))).contains(fields);
    }
}
