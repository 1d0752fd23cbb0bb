package dev.cleave.library.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cleave.runner.testing.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the report shows. */
class BrowserTest extends InBrowser {

    @Test
    void showsTheAnswerAndItsReasons() throws IOException {
        open(0, Run.NILE);

        assertThat(browser.text("#series header").lines())
                .startsWith("nile", "flow fell from 1098 to 850 (-22.6%) at 1899.")
                .last()
                .asString()
                .startsWith("Proven optimal: cost 1597457.");
        assertThat(browser.title()).isEqualTo("nile.csv · Cleave");
        assertThat(browser.text("#reason")).contains("1 change");
        assertThat(browser.texts("#segments tbody tr:last-child td"))
                .containsExactly("2", "1899", "1970", "28", "72", "849.97", "1,105,410", "Show");
        assertThat(browser.await("#curve canvas").isDisplayed()).isTrue();
        assertThat(browser.hover(28 / 99.0)).contains("year 1899", ": 774", "segment 2");
        assertThat(browser.depthOf("fit", 0.1)).isPositive().isLessThan(browser.depthOf("fit", 0.9));
    }

    @Test
    void zoomsByDragButtonAndTable() throws IOException {
        open(0, write("days.csv", DAYS), "-k", 2);
        assertThat(browser.hover(0.1)).startsWith("2024-01-11\nload: 10\nrow 10");

        browser.drag(0.6, 0.8);
        assertThat(browser.hover(0.1)).contains("row 62");
        browser.click("#pan-left");
        assertThat(browser.hover(0.1)).contains("row 52");
        browser.click("#zoom-reset");
        assertThat(browser.hover(0.1)).contains("row 10");
        browser.click("#segments tbody tr:last-child a");
        assertThat(browser.hover(0.2)).contains("row 48");
    }

    @Test
    void fitsAPhoneAndFollowsTheDarkScheme() throws IOException {
        open(0, write("days.csv", DAYS), "-k", 2);
        String light = browser.await("body").getCssValue("background-color");

        browser.emulate(360, "dark");

        assertThat(browser.await("body").getCssValue("background-color")).isNotEqualTo(light);
        assertThat(browser.depthOf("fit", 0.25)).isBetween(0.7, 1.0);
        assertThat(browser.await("#panels canvas").getRect().width).isBetween(280, 360);
        assertThat(browser.run("const page = document.documentElement; return page.scrollWidth - page.clientWidth"))
                .isEqualTo(0L);
    }

    @Test
    void theGatesVerdictLeadsTheIndexAndEachSeriesHasItsOwn() throws IOException {
        openFailedGate();

        assertThat(browser.text("#index #gate.failed h2")).contains("1 change in 1 of 2 series");
        assertThat(browser.texts("#findings td"))
                .containsExactly(MARKUP, "fails", "100", "150", "+50%", "<1e-9", "c49", "c50");
        browser.click("#findings a");
        assertThat(browser.text("#series:not([hidden]) #title")).isEqualTo(MARKUP);
        assertThat(browser.text("#series #gate.failed")).contains("c49", "c50");
        browser.click("#next");
        assertThat(browser.text("#series #gate.passed")).doesNotContain("c49");
        assertThat(browser.texts("b")).isEmpty();

        open(0, write("builds.csv", BUILDS), "--column", MARKUP, "--fail-on", "fall");
        assertThat(browser.text("#series #gate.passed")).startsWith("The gate passed");
        assertThat(browser.text("#series header")).containsSubsequence("The gate passed", "rose from 100", "Proven");
    }

    @Test
    void levelsThatWereScoredAsLogarithmsAreDrawnAsLogarithms() throws IOException {
        Path data = write("users.csv", rows("users", 90, row -> "" + Math.pow(100, row / 30) * (10 + row % 2)));
        open(0, data, "-k", 3, "--scale", "log");

        assertThat(browser.text("#panels h3")).contains("logarithmic axis");
        assertThat(browser.depthOf("fit", 0.5)).isBetween(0.45, 0.55);
        assertThat(browser.hover(45 / 89.0)).contains("users: 1100");

        open(0, data, "-k", 3);
        assertThat(browser.text("#panels h3")).isEqualTo("users");
    }

    @Test
    void theUsersOwnChangesAreDrawnAndCompared() throws IOException {
        open(0, write("days.csv", DAYS), "--at", 25);

        assertThat(browser.text("#own")).contains("elsewhere", "2024-02-20", "row 25", "more than");
        assertThat(browser.depthOf("own", 0.25)).isBetween(0.0, 0.02);
        assertThat(browser.depthOf("own", 0.75)).isNegative();
    }

    @Test
    void longNamesWrapOnAPhoneAndAWideTableSaysThatItScrolls() throws IOException {
        String site = "north-hall-boiler-feed-pump-";
        open(
                0,
                write("sites.csv", rows("site,v", 40, row -> site + row / 20 + "," + Math.sqrt(row))),
                "--group-by",
                "site",
                "--joined",
                "-k",
                2);
        browser.emulate(390, "light");

        assertThat(browser.await("#ranking .more").isDisplayed()).isFalse();
        assertThat(
                        browser.run(
                                "const name = document.querySelector('#ranking a'); return name.scrollWidth - name.clientWidth"))
                .isEqualTo(0L);
        browser.click("#ranking a");
        browser.emulate(660, "light");
        assertThat(browser.await("#series:not([hidden]) #segments .more").isDisplayed())
                .isTrue();
    }

    @Test
    void markupInNamesIsText() throws IOException {
        String csv = rows(
                "site," + MARKUP,
                30,
                row -> (row < 20 ? MARKUP + "," + row / 10 : "<b>bad," + (row < 29 ? row : MARKUP)));
        open(1, write("marked.csv", csv), "--group-by", "site", "--column", MARKUP, "-k", 2);

        assertThat(browser.text("#failures")).contains("<b>bad", "'" + MARKUP + "'");
        assertThat(browser.texts(NAMES)).containsExactly(MARKUP);
        browser.click("#ranking a");

        assertThat(browser.text("#series:not([hidden]) h1")).isEqualTo(MARKUP);
        assertThat(browser.text("#panels h3")).isEqualTo(MARKUP);
        assertThat(browser.hover(0.9)).contains(MARKUP + ": 1");
        assertThat(browser.text("footer")).contains(MARKUP);
        assertThat(browser.texts("b")).isEmpty();
    }

    @Test
    void theIndexOfAThousandGroupsRanksSortsAndFilters() throws IOException {
        IntFunction<String> line =
                row -> "g" + row / 12 + "," + (row % 2 + (row % 12 < 6 ? 0 : row / 12 == 417 ? 9 : 2));
        open(0, write("groups.csv", rows("site,v", 12_000, line)), "--group-by", "site", "-k", 2);

        assertThat(browser.text("#tally")).startsWith("1,000 series");
        assertThat(browser.texts(NAMES)).hasSize(50).startsWith("g417");
        browser.click("#ranking th button");
        assertThat(browser.texts(NAMES)).startsWith("g0", "g1", "g2");
        browser.click("#ranking .pager button:last-child");
        assertThat(browser.texts(NAMES)).startsWith("g50");
        browser.await("#filter").sendKeys("G99");
        assertThat(browser.texts(NAMES)).hasSize(11).startsWith("g99", "g990");

        browser.click("#ranking a");
        browser.click("#series:not([hidden]) #next");
        assertThat(browser.text("#title")).isEqualTo("g990");
        browser.click("#steps a");
        assertThat(browser.texts("#index:not([hidden]) " + NAMES)).hasSize(11);
    }

    @Test
    void thousandsOfSegmentsOnThinnedRows() throws IOException {
        open(0, write("long.csv", rows("v", 120_000, row -> "" + (row / 40 % 2 * 100 + row % 2))), "--change-cost", 50);

        assertThat(browser.text("#segments .pager span")).isEqualTo("1–20 of 3,000");
        browser.click("#segments tbody tr:nth-child(2) a");
        assertThat(browser.text("#tip")).startsWith("row 40\nv: 100\n");
        assertThat(browser.hover(0.5)).contains("v: ≈ 100 to 101", "segment 2, mean 100.5");
    }

    @Test
    void columnsHaveAPanelEachAndMissingValuesAGap() throws IOException {
        String csv = rows("a,b", 101, row -> (row > 20 && row < 30 ? "NA" : row / 50) + "," + (row % 3 + 0.5));
        open(0, write("two.csv", csv), "-k", 2);

        assertThat(browser.texts("#panels h3")).containsExactly("a", "b");
        assertThat(browser.hover(0.25)).contains("a: missing", "b: 1.5");
    }

    @Test
    void textIsDrawnAsSharesOfItsSymbols() throws IOException {
        open(
                0,
                write("text.csv", rows("state", 40, row -> row < 20 ? MARKUP : "on")),
                "-k",
                2,
                "--penalty",
                "categorical");

        assertThat(browser.texts(".swatch")).containsExactly(MARKUP, "on");
        assertThat(browser.depthOf("symbol-0", 0.25)).isBetween(0.0, 0.02);
        assertThat(browser.depthOf("symbol-0", 0.75)).isNegative();
        assertThat(browser.hover(0.75)).contains("state: on");
    }

    @Test
    void noAxisLabelIsCutAndTipsNameUtc() throws IOException {
        Instant start = Instant.parse("2025-03-29T00:00:00Z");
        open(
                0,
                write("hours.csv", rows("t,v", 25, hour -> start.plusSeconds(3600L * hour) + "," + hour / 12)),
                "-k",
                2);
        browser.run("""
                const { prototype } = CanvasRenderingContext2D;
                const { fillText } = prototype;
                window.drawn = [];
                prototype.fillText = function (text, x, y) {
                  const half = this.measureText(text).width / 2;
                  const isCut = this.textAlign === 'center' && (x < half || x + half > this.canvas.width);
                  drawn.push(isCut ? 'cut' : text);
                  fillText.call(this, text, x, y);
                };
                """);

        browser.emulate(1000, "light");

        assertThat(browser.run("return drawn.join()").toString())
                .contains("29 Mar 2025")
                .doesNotContain("cut");
        assertThat(browser.hover(0.5)).startsWith("2025-03-29 12:00 UTC");
    }

    @Test
    void aFleetIsRankedBySizeAndNamesItsEmptyGroup() throws IOException {
        Random noise = new Random(1);
        IntFunction<String> line = row -> START.plusDays(row % 60) + ","
                + switch (row / 60) {
                    case 0 -> "slight," + ((row % 60 < 30 ? 100 : 100.5) + noise.nextGaussian() / 10_000);
                    case 1 -> "large," + ((row % 60 < 30 ? 100 : 160) + 9 * noise.nextGaussian());
                    default -> "silent,";
                };
        open(0, write("fleet.csv", rows("day,site,v", 180, line)));

        assertThat(browser.text("#index header")).contains("large: v rose from");
        assertThat(browser.texts(NAMES)).containsExactly("large", "slight");
        assertThat(browser.texts("#ranking tr:last-child td")).contains("+0.5%", "100", "100.5", "2024-01-31");
        assertThat(browser.text("#reading")).contains("'silent'");
        browser.click("#ranking th:nth-child(7) button");
        assertThat(browser.texts(NAMES)).containsExactly("slight", "large");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "v 7                                        | -k 1                   | v: 7",
                "v 9 1 8                                    | -k 2 --sort            | rank 2",
                "v 1 1 5                                    | -k 2 --objective max   | segment 2",
                "v 1e-100 2e-100 9e-100                     | -k 2                   | v: 9e-100",
                "t,v 2024-01-03,1 2024-01-02,1 2024-01-01,5 | -k 2                   | 2024-01-03",
                "t,v 1066-10-14,1 1500-01-01,1 2024-01-01,5 | -k 2                   | 2024-01-01",
                "t,v 2024-01-01T10:00:00.0001,1 2024-01-01T10:00:00.00025,5 | -k 2   | 10:00:00.000250",
                "t,v spring,1 summer,1 autumn,5             | -k 2 --time t          | autumn",
                "t,v 1,2 9,18 3,6                           | -k 1 --time t --penalty linear | v: 6"
            })
    void drawsOddSeries(String lines, String options, String lastTip) throws IOException {
        open(0, write("odd.csv", lines.replace(' ', '\n')), (Object[]) options.split(" "));

        assertThat(browser.hover(0.95)).contains(lastTip);
    }
}
