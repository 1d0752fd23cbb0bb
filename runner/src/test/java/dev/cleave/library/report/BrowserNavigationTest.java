package dev.cleave.library.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

/** The report by keyboard, mouse, clipboard and history, and on a phone. */
class BrowserNavigationTest extends InBrowser {

    @Test
    void tabReachesEveryControlOfTheIndexAndOfASeriesAndThenLeaves() throws IOException {
        openFailedGate();
        assertThat(tabStops()).contains(MARKUP, "filter", "change", "quiet");

        browser.run("document.querySelector('#ranking a').focus()");
        browser.press(Keys.ENTER);
        assertThat(browser.focused()).isEqualTo("title");
        assertThat(browser.title()).isEqualTo(MARKUP + " · builds.csv · Cleave");
        browser.run("document.querySelector('#steps a').focus()");
        assertThat(tabStops()).containsSubsequence("next", "Show", "more", "zoom-in", "panels", "copy", "Show", "Show");

        browser.back();
        assertThat(browser.focused()).isEqualTo(MARKUP);
        assertThat(browser.title()).isEqualTo("builds.csv · Cleave");
    }

    @Test
    void aDoubleClickSelectsACommitAndControlCCopiesIt() throws IOException {
        openFailedGate();

        browser.doubleClick("#findings td[data-heading='bad']");
        browser.pressWith(Keys.CONTROL, "c");

        assertThat(browser.paste()).isEqualTo("c50");
        assertThat(browser.await("#index").isDisplayed()).isTrue();
    }

    @Test
    void aPhoneShowsEveryCell() throws IOException {
        openFailedGate();
        browser.emulate(390, "light");
        assertThat(browser.text("#findings")).contains("100", "150", "<1e-9", "c49", "c50");
        assertThat(hiddenCells()).isEmpty();

        browser.click("#findings a");
        assertThat(browser.texts("#changes td")).contains("100", "150", "<1e-9", "c49", "50");
        assertThat(hiddenCells()).isEmpty();
    }

    @Test
    void aPickedChangeComesIntoViewAndBackReturns() throws IOException {
        open(0, write("steps.csv", rows("v", 2000, row -> "" + (row / 100 % 2 * 50 + row % 2))), "-k", 20);
        String link = "#changes tbody tr:last-child a";

        browser.click(link);
        assertThat(browser.isInView("#panels")).isTrue();
        assertThat(browser.text("#tip")).startsWith("row 1,900");
        assertThat(browser.hover(0.25)).startsWith("row 1,870");

        browser.back();
        assertThat(browser.isInView(link)).isTrue();
        assertThat(browser.focused()).isEqualTo("Show");
        assertThat(browser.await("#zoom-reset").getDomAttribute("aria-disabled"))
                .isEqualTo("true");
    }

    @Test
    void theKeysReadThePlot() throws IOException {
        open(0, write("days.csv", DAYS), "-k", 2);
        browser.run("document.getElementById('zoom-reset').focus()");

        browser.press(Keys.TAB, Keys.ARROW_RIGHT);
        assertThat(browser.text("#tip")).startsWith("2024-01-02\nload: 11");
        browser.press(Keys.PAGE_DOWN, "+", "+", Keys.ARROW_LEFT);
        assertThat(browser.text("#tip")).contains("row 49", "segment 1");
        browser.press(Keys.END);
        assertThat(browser.text("#tip")).contains("row 100");
        assertThat(browser.hover(0.2)).contains("row 80");
    }

    /** Presses Tab until the focus leaves the page, and checks that it has stopped at every control on the way. */
    private static List<String> tabStops() {
        long controls = (Long) browser.run("""
                return [...document.querySelectorAll('a[href], button, input, summary, [tabindex]')]
                    .filter((each) => each.tabIndex >= 0 && each.checkVisibility() && each !== document.activeElement)
                    .length;
                """);
        browser.run("""
                window.stops = [];
                document.onkeyup = ({ target }) => stops.push(target === document.body ? null : target);
                """);
        browser.press(Keys.TAB.toString().repeat((int) controls));
        List<?> stops = (List<?>) browser.run("return [...new Set(stops)].map((stop) => stop.id || stop.textContent)");
        assertThat(stops).hasSize((int) controls);
        browser.press(Keys.TAB);
        assertThat(browser.run("return document.activeElement === document.body"))
                .isEqualTo(true);
        return stops.stream().map(String::valueOf).toList();
    }

    private static List<?> hiddenCells() {
        return (List<?>) browser.run("""
                return [...document.querySelectorAll('main:not([hidden]) td:not(:empty)')]
                    .filter((cell) => !cell.checkVisibility() || cell.getBoundingClientRect().right > innerWidth)
                    .map((cell) => cell.textContent);
                """);
    }
}
