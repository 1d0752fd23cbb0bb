package dev.cleave.engine.loading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.cleave.api.Parameter;
import dev.cleave.api.Penalty;
import dev.cleave.engine.Cleave;
import dev.cleave.engine.Fault;
import dev.cleave.engine.Request;
import dev.cleave.engine.plugin.Installed;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.engine.testing.Fakes;
import dev.cleave.engine.testing.Fakes.FakePenalty;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Registering plugins. Those that come in jars are tested against the packaged product, in config-examples. */
class BuilderTest {

    @Test
    void listsInstancesAmongTheStandardPluginsWithoutChangingOtherEngines() {
        Cleave cleave = Cleave.builder().penalty(named("aaa")).build();

        assertThat(cleave.penalties())
                .extracting(found -> found.plugin().name())
                .isSorted()
                .contains("aaa", "l2");
        assertThat(cleave.penalties().get(0).origin()).isEqualTo(FakePenalty.class.getName());
        assertThat(cleave.penalties().get(0).path()).isEmpty();
        assertThat(Cleave.standard().penalties()).hasSize(cleave.penalties().size() - 1);
    }

    @Test
    void aPluginKeepsANameThatALaterBuiltInTook() {
        for (String name : List.of("binomial", "events")) {
            Penalty own = named(name);
            assertThat(Cleave.builder().penalty(own).build().penalties())
                    .extracting(Installed::plugin)
                    .filteredOn(penalty -> penalty.name().equals(name))
                    .containsExactly(own);
            assertThatExceptionOfType(PluginException.class)
                    .isThrownBy(Cleave.builder().penalty(own).penalty(named(name))::build);
        }
    }

    @Test
    void anInstanceReplacesTheServiceOfItsOwnClass() {
        Penalty own = Cleave.standard().penalties().get(0).plugin();

        assertThat(Cleave.builder().penalty(own).build().penalties())
                .extracting(Installed::plugin)
                .contains(own);
    }

    @Test
    void everyFlawIsReportedAtOnce(@TempDir Path folder) {
        Cleave.Builder builder = Cleave.builder()
                .penalty(named("l2"))
                .penalty(named("My Penalty"))
                .penalty(named(null))
                .penalty(named("a", Parameter.flag("x", ""), Parameter.number("x", "")))
                .penalty(named("b", Parameter.flag("name", "")))
                .penalty(new FakePenalty("c", null, null))
                .segmenter(new Fakes.FakeSegmenter("d", null, null))
                .plugins(folder.resolve("absent.jar"));

        List<String> lines = assertThatExceptionOfType(PluginException.class)
                .isThrownBy(builder::build)
                .actual()
                .getMessage()
                .lines()
                .toList();

        assertThat(lines).hasSize(8);
        assertThat(lines.get(0)).contains("the penalty 'l2' is in both", "penalties-builtin", "the builder");
        assertThat(lines.get(1)).contains("'My Penalty' must be in kebab-case");
        assertThat(lines.get(3)).contains("the parameter 'x' needs a name of its own");
        assertThat(lines.get(6)).contains("features() is null");
        assertThat(lines.get(7)).contains("absent.jar: no such file or folder");
    }

    @Test
    void aFolderMayHoldNothingOrOtherFiles(@TempDir Path folder) throws IOException {
        for (String name : List.of("README.txt", "a-sources.jar", "a-javadoc.jar", "._a.jar")) {
            Files.writeString(folder.resolve(name), "not a jar");
        }

        assertThat(Cleave.builder().plugins(folder).build().penalties())
                .hasSameSizeAs(Cleave.standard().penalties());
    }

    @Test
    void aFolderOfClassesIsNotPassedOverInSilence(@TempDir Path folder) throws IOException {
        Files.createDirectories(folder.resolve("META-INF/services"));

        assertThatExceptionOfType(PluginException.class)
                .isThrownBy(Cleave.builder().plugins(folder)::build)
                .withMessageContaining("holds classes, not jars");
    }

    @Test
    void withoutTheBuiltInsTheMessageSaysWhatToAdd() {
        Cleave bare = Cleave.builder()
                .classLoader(ClassLoader.getPlatformClassLoader())
                .build();

        assertThat(bare.check(Request.segments(2)))
                .extracting(Fault::message)
                .hasSize(2)
                .allMatch(message -> message.contains("cleave-algorithms-builtin on the class path"));
    }

    @Test
    void aContextLoaderThatCannotSeeCleaveIsPassedOver() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            assertThat(Cleave.standard().check(Request.segments(2))).isEmpty();
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    private static Penalty named(String name, Parameter<?>... parameters) {
        return new FakePenalty(name, Arrays.asList(parameters), (series, options) -> Fakes.SQUARED_LENGTH);
    }
}
