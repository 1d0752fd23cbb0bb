package dev.cleave.library.output;

import static dev.cleave.runner.testing.Run.NILE;
import static dev.cleave.runner.testing.Run.cleave;
import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import dev.cleave.runner.testing.Workspace;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class RowsAndOwnChangesTest extends Workspace {

    private static final String CSV = "year,v\n2001,1\n2002,3\n2003,\n2004,10\n2005,12\n";

    @Test
    void everyRowHasItsTimeValueSegmentAndFit() throws IOException {
        Run.withInput(CSV, "segment", "-", "-k", 2, "--rows", folder.resolve("rows.csv"))
                .exits(0);

        assertThat(read("rows.csv")).isEqualTo("""
                series,row,time,column,value,segment,fit,residual
                stdin,0,2001,v,1.0,1,2.0,-1.0
                stdin,1,2002,v,3.0,1,2.0,1.0
                stdin,2,2003,v,,,,
                stdin,3,2004,v,10.0,2,11.0,-1.0
                stdin,4,2005,v,12.0,2,11.0,1.0
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "2002"})
    void ownChangesAreScoredBesideTheBestAsMany(String at) {
        JsonNode series = Run.withInput(CSV, "segment", "-", "--at", at, "--penalty", "l1", "--format", "json")
                .series();

        assertThat(series.get("at").toString()).startsWith("{\"changePoints\":[1],\"cost\":9.0,");
        assertThat(series.get("changePoints")).hasToString("[3]");
        assertThat(series.get("cost").asDouble()).isEqualTo(4);
    }

    @Test
    void aBareKSaysWhereTheDefaultsModelWouldDiffer() {
        String orders = "../config-examples/orders.csv";
        assertThat(cleave("segment", orders, "-k", 3).exits(0).err()).contains("--changes 2 removes a season", "422");
        assertThat(cleave("segment", NILE, "-k", 2).exits(0).err()).doesNotContain("--changes");
    }

    @Test
    void aKnownDateGetsItsStepOrAWarning() {
        JsonNode effect = cleave("segment", NILE, "--at", "1899", "--format", "json")
                .series()
                .at("/at/effects/0");
        JsonNode level = effect.get("levels").iterator().next();

        assertThat(level.get("after").asDouble() - level.get("before").asDouble())
                .isBetween(level.get("low").asDouble(), level.get("high").asDouble())
                .isBetween(-270.0, -230.0);
        assertThat(effect.get("summary").toString()).contains("At 1899", "fell", "95% interval");
        assertThat(cleave("segment", NILE, "--at", "1930").exits(0).err()).contains("clear at 1899, and not at 1930");
    }

    @Test
    void aRangeOfPricesListsEachBestAnswer() {
        JsonNode ranges = Run.withInput(CSV, "segment", "-", "--change-cost", "3..100", "--format", "json")
                .series()
                .get("priceRanges");

        assertThat(ranges.findValues("changePoints")).hasToString("[[], [3]]");
        assertThat(ranges.findValues("lowPrice")).hasToString("[81.0, 3.0]");
    }

    @Test
    void theCutIsNotHeldAgainstADateThatTheStepBearsOut() {
        String orders = "../config-examples/orders.csv";
        assertThat(words(orders, "--at", "2025-09-18 14:00"))
                .containsSubsequence(
                        "a step of -5",
                        "a separate fit, cut where they cost least with no season removed",
                        "2025-09-18 22:00",
                        "does not show that the change lies elsewhere");
        assertThat(words(NILE, "--at", "1950")).contains("% more").doesNotContain("does not show");
    }

    private static String words(Object file, String option, String value) {
        return cleave("segment", file, option, value).exits(0).out().replaceAll("\\s+", " ");
    }

    @Test
    void theTableComparesThemAndRefusesWhatIsNoChangePoint() {
        assertThat(cleave("segment", NILE, "--at", "1899").exits(0).out())
                .contains("Your change at row 28", "as low as the cost of the segments shown");
        assertThat(cleave("segment", NILE, "--at", "50,20").exits(0).out())
                .contains("in 3 segments", "at rows 20, 50", "% more");
        for (String wrong : List.of("0", "5,5", "2050", "x", "3,")) {
            assertThat(cleave("segment", NILE, "--at", wrong).exits(1).err()).contains("rows from 1 to 99");
        }
        assertThat(cleave("segment", NILE, "--at", 5, "-k", 2).exits(2).err()).contains("keep one");
    }
}
