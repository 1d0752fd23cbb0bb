package dev.cleave.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.ArchRule;
import dev.cleave.engine.request.MissingRows;
import dev.cleave.engine.request.Scaling;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A run flows one way: no stage knows a later one, nor the package that runs them. */
class StagesTest {

    private static final List<String> STAGES = List.of("request", "rows", "bind", "select", "solve", "describe");

    private static final JavaClasses ENGINE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.cleave.engine");

    @Test
    void noStageKnowsALaterOne() {
        for (int stage = 0; stage < STAGES.size(); stage++) {
            knowsNoneOf(STAGES.get(stage), STAGES.subList(stage + 1, STAGES.size()))
                    .check(ENGINE);
        }
    }

    @Test
    void theRuleSeesAStageThatKnowsAnother() {
        assertThat(knowsNoneOf("solve", List.of("select")).evaluate(ENGINE).hasViolation())
                .isTrue();
    }

    @Test
    void theRootHoldsThePublicTypesAndThePipeline() {
        classes()
                .that()
                .resideInAPackage("dev.cleave.engine")
                .and()
                .areTopLevelClasses()
                .and()
                .haveNameNotMatching(".*\\.(Pipeline|package-info)")
                .should()
                .bePublic()
                .check(ENGINE);
    }

    @Test
    void theStagesOwnEnumsMirrorThePublicOnes() {
        assertThat(Arrays.toString(Scaling.values())).isEqualTo(Arrays.toString(Scale.values()));
        assertThat(Arrays.toString(MissingRows.values())).isEqualTo(Arrays.toString(Missing.values()));
    }

    private static ArchRule knowsNoneOf(String stage, List<String> others) {
        String[] packages = Stream.concat(
                        Stream.of("dev.cleave.engine"),
                        others.stream().map(other -> "dev.cleave.engine." + other + ".."))
                .toArray(String[]::new);
        return noClasses()
                .that()
                .resideInAPackage("dev.cleave.engine." + stage + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages);
    }
}
