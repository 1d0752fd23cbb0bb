package dev.cleave.examples;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The boundaries between the modules. Each rule comes with a class that breaks it, to show that it can fail. */
class ArchitectureTest {

    private static final String API = "dev.cleave.api..";
    private static final String ENGINE = "dev.cleave.engine..";
    private static final String PENALTIES = "dev.cleave.penalties..";
    private static final String ALGORITHMS = "dev.cleave.algorithms..";
    private static final String LIBRARY = "dev.cleave.library..";
    private static final String RUNNER = "dev.cleave.runner..";
    private static final String SPARK = "dev.cleave.spark..";
    private static final String COMMON = "dev.cleave.common..";

    private static final String[] WIRING = {"com.google.inject..", "jakarta.inject..", "picocli.."};
    private static final String[] JACKSON = {"com.fasterxml.jackson..", "org.yaml.."};

    /** A rule, and the package and body of the class that breaks it. */
    record Boundary(String name, ArchRule rule, String where, String body) {
        @Override
        public String toString() {
            return name;
        }
    }

    private static JavaClasses product;
    private static JavaClasses fixtures;

    static List<Boundary> boundaries() {
        return Stream.concat(dependencies().stream(), sideEffects().stream()).toList();
    }

    private static List<Boundary> dependencies() {
        return List.of(
                new Boundary("ApiNeedsOnlyTheJdk", only(API), "api", "dev.cleave.engine.Cleave engine;"),
                new Boundary("EngineNeedsOnlyTheApi", only(ENGINE), "engine", "dev.cleave.penalties.Inner builtIn;"),
                new Boundary(
                        "PenaltiesNeedOnlyTheApi", only(PENALTIES), "penalties", "dev.cleave.engine.Cleave engine;"),
                new Boundary(
                        "AlgorithmsNeedOnlyTheApi",
                        only(ALGORITHMS),
                        "algorithms",
                        "dev.cleave.penalties.Inner other;"),
                new Boundary(
                        "RunnerKnowsNoBuiltIn",
                        never(RUNNER, PENALTIES, ALGORITHMS),
                        "runner",
                        "dev.cleave.penalties.Inner builtIn;"),
                new Boundary(
                        "LibraryKnowsNeitherAFrontEndNorABuiltIn",
                        never(LIBRARY, RUNNER, SPARK, PENALTIES, ALGORITHMS),
                        "library.job",
                        "dev.cleave.runner.cli.Cli cli;"),
                new Boundary(
                        "ExportedValuesKnowNothingElseOfTheLibrary",
                        only("dev.cleave.library.value", ENGINE),
                        "library.value",
                        "dev.cleave.library.input.InputSpec spec;"),
                new Boundary(
                        "SparkKnowsNeitherTheRunnerNorABuiltIn",
                        never(SPARK, RUNNER, LIBRARY, PENALTIES, ALGORITHMS),
                        "spark",
                        "dev.cleave.runner.cli.Cli cli;"),
                new Boundary(
                        "RunnerKnowsNoSpark",
                        never(RUNNER, SPARK, "org.apache.spark.."),
                        "runner",
                        "dev.cleave.spark.SparkCleave spark;"),
                new Boundary(
                        "GuiceStaysInTheRunner",
                        confined(WIRING, RUNNER),
                        "engine",
                        "com.google.inject.Injector injector;"),
                new Boundary("PicocliStaysInTheRunner", confined(WIRING, RUNNER), "api", "picocli.CommandLine parser;"),
                new Boundary(
                        "JacksonStaysOutOfTheCore",
                        confined(JACKSON, RUNNER, LIBRARY, COMMON),
                        "penalties",
                        "com.fasterxml.jackson.core.JsonParser parser;"),
                new Boundary(
                        "CommonNeedsOnlyTheEngine",
                        only(COMMON, ENGINE, JACKSON[0], JACKSON[1], "org.mozilla.universalchardet.."),
                        "common",
                        "dev.cleave.library.input.InputSpec spec;"),
                new Boundary(
                        "PackagesHaveNoCycles",
                        slices().matching("dev.cleave.(**)").should().beFreeOfCycles(),
                        "runner.one",
                        "dev.cleave.runner.other.Back back;"));
    }

    private static List<Boundary> sideEffects() {
        return List.of(
                noStaticState("NoStaticVariable", "static int runs;"),
                noStaticState("NoStaticCounter", "static final java.util.concurrent.atomic.AtomicLong RUNS = null;"),
                noStaticState("NoStaticCache", "static final java.util.Map<?, ?> SEEN = new java.util.HashMap<>();"),
                noStaticState(
                        "NoStaticListThatGrows",
                        "static final java.util.List<String> SEEN = null; void see() { SEEN.add(null); }"),
                noStaticState("NoSharedStaticArray", "static final int[] SIZES = {1};"),
                noStaticState("NoMutableSingleton", "static class Box { int runs; } static final Box BOX = new Box();"),
                new Boundary(
                        "LibrariesNeitherPrintNorExit",
                        noClasses()
                                .that()
                                .resideOutsideOfPackage(RUNNER)
                                .and()
                                .doNotHaveFullyQualifiedName("dev.cleave.spark.Main")
                                .should()
                                .accessField(System.class, "out")
                                .orShould()
                                .accessField(System.class, "err")
                                .orShould()
                                .callMethod(System.class, "exit", int.class),
                        "engine",
                        "void stop() { System.exit(1); }"));
    }

    @BeforeAll
    static void importClasses(@TempDir Path folder) throws IOException {
        // The rules go by package names, so reading the libraries would only take time.
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        product = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("dev.cleave");
        Map<String, String> sources = new HashMap<>(
                Map.of(
                        "Inner", "package dev.cleave.penalties; public class Inner {}",
                        "Back",
                                "package dev.cleave.runner.other; public class Back { dev.cleave.runner.one.PackagesHaveNoCycles one; }"));
        for (Boundary boundary : boundaries()) {
            sources.put(
                    boundary.name(),
                    "package dev.cleave.%s; public class %s { %s }"
                            .formatted(boundary.where(), boundary.name(), boundary.body()));
        }
        Project project = new Project(folder);
        for (Map.Entry<String, String> source : sources.entrySet()) {
            project.source(source.getKey(), source.getValue());
        }
        project.compile("-cp", System.getProperty("java.class.path"));
        fixtures = new ClassFileImporter().importPath(project.classes());
    }

    @Test
    void everyModuleIsSeen() {
        for (String module : List.of(API, ENGINE, PENALTIES, ALGORITHMS, COMMON, LIBRARY, RUNNER, SPARK)) {
            assertThat(product.containPackage(module.replace("..", "")))
                    .as(module)
                    .isTrue();
        }
    }

    @ParameterizedTest
    @MethodSource("boundaries")
    void theProductKeepsTo(Boundary boundary) {
        boundary.rule().check(product);
    }

    @ParameterizedTest
    @MethodSource("boundaries")
    void aClassThatCrossesIsCaught(Boundary boundary) {
        assertThat(boundary.rule().evaluate(fixtures).getFailureReport().getDetails())
                .anyMatch(violation -> violation.contains(boundary.name()));
    }

    private static Boundary noStaticState(String name, String body) {
        return new Boundary(name, fields().that().areStatic().should(new BeConstant()), "engine", body);
    }

    private static ArchRule only(String module, String... more) {
        String[] allowed = Stream.concat(Stream.of(module, API, "java..", "org.jspecify.."), Stream.of(more))
                .toArray(String[]::new);
        return classes()
                .that()
                .resideInAPackage(module)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(allowed);
    }

    private static ArchRule never(String module, String... forbidden) {
        return noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden);
    }

    private static ArchRule confined(String[] libraries, String... modules) {
        return noClasses()
                .that()
                .resideOutsideOfPackages(modules)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(libraries);
    }
}
