package dev.cleave.library.report;

import static org.assertj.core.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** The headless Chromium on the PATH, on local files. Nothing is downloaded. */
final class Browser implements AutoCloseable {

    private static final Path SCREENSHOTS = Path.of("target", "screenshots");

    private final ChromeDriver driver;
    private String emulated = "";

    Browser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(program("chromium", "chromium-browser"))
                .addArguments(
                        "--headless", "--disable-gpu", "--disable-quic", "--disable-dev-shm-usage", "--no-first-run")
                .addArguments("--disable-background-networking", "--disable-component-update", "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability(ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, Level.WARNING.getName()));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                // Far from UTC, which the plot must keep to.
                .withEnvironment(Map.of("TZ", "Pacific/Auckland"))
                .withTimeout(Duration.ofMinutes(2))
                .build();
        driver = new ChromeDriver(service, options);
        driver.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
    }

    private static File program(String... names) {
        for (String folder : System.getenv().getOrDefault("PATH", "").split(File.pathSeparator)) {
            File found = Stream.of(names)
                    .map(name -> new File(folder, name))
                    .filter(File::canExecute)
                    .findFirst()
                    .orElse(null);
            if (found != null) {
                return found.getAbsoluteFile();
            }
        }
        String problem =
                "The report's browser tests need " + names[0] + " on the PATH (Debian: chromium, chromium-driver).";
        if ("required".equals(System.getProperty("cleave.browser"))) {
            return fail(problem);
        }
        System.err.println(problem + " Skipping them; -Dcleave.browser=required makes this an error.");
        return abort(problem);
    }

    void open(Path page) {
        emulate(1200, "light");
        driver.get(page.toUri().toString());
        await("main:not([hidden])");
    }

    void emulate(int width, String scheme) {
        if (emulated.equals(width + scheme)) {
            return;
        }
        emulated = width + scheme;
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        driver.executeCdpCommand(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
        settle();
    }

    WebElement await(String selector) {
        WebElement found = driver.findElement(By.cssSelector(selector));
        settle();
        return found;
    }

    void click(String selector) {
        await(selector).click();
        settle();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
        settle();
    }

    void pressWith(Keys held, CharSequence key) {
        new Actions(driver).keyDown(held).sendKeys(key).keyUp(held).perform();
        settle();
    }

    /** Double-clicks on an element's text, which may fill only a part of it. */
    void doubleClick(String selector) {
        WebElement found = await(selector);
        List<?> offset = (List<?>) run("""
                const range = document.createRange();
                range.selectNodeContents(arguments[0]);
                const [text, box] = [range, arguments[0]].map((each) => each.getBoundingClientRect());
                return [text.x + text.width / 2 - box.x - box.width / 2].map(Math.round);
                """, found);
        new Actions(driver, Duration.ZERO)
                .moveToElement(found, ((Number) offset.get(0)).intValue(), 0)
                .doubleClick()
                .perform();
        settle();
    }

    /** What Ctrl+V gives. */
    String paste() {
        run("document.body.appendChild(document.createElement('textarea')).focus({preventScroll: true})");
        pressWith(Keys.CONTROL, "v");
        return (String) run("const box = document.activeElement; box.remove(); return box.value");
    }

    void back() {
        driver.navigate().back();
        settle();
    }

    String title() {
        return driver.getTitle();
    }

    /** The id of the element in focus, or else its text. */
    String focused() {
        return (String) run("return document.activeElement.id || document.activeElement.textContent");
    }

    boolean isInView(String selector) {
        return (Boolean) run(
                "const box = arguments[0].getBoundingClientRect(); return box.height > 0 && box.top >= 0"
                        + " && box.bottom < innerHeight + 1 && box.left >= 0 && box.right <= innerWidth",
                await(selector));
    }

    String text(String selector) {
        return await(selector).getText();
    }

    List<String> texts(String selector) {
        Object found = run("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return ((List<?>) found).stream().map(String::valueOf).toList();
    }

    /** The tip at a share of the way across the first panel. */
    String hover(double share) {
        moveTo(share).perform();
        return text("#tip");
    }

    void drag(double from, double to) {
        moveTo(from).clickAndHold().perform();
        moveTo(to).release().perform();
        settle();
    }

    /** How far down the first panel a colour of the theme first appears, at a share of the way across; -1 if not. */
    double depthOf(String colour, double share) {
        String script = """
                const [name, share] = arguments;
                const hex = getComputedStyle(document.documentElement).getPropertyValue('--' + name);
                const area = document.querySelector('#panels .u-over');
                const { data } = document.querySelector('#panels canvas').getContext('2d')
                    .getImageData(area.offsetLeft + share * area.offsetWidth, area.offsetTop, 1, area.offsetHeight);
                for (let at = 0; at < data.length; at += 4) {
                  if ((data[at] << 16 | data[at + 1] << 8 | data[at + 2]) === parseInt(hex.slice(1), 16)) {
                    return at / data.length;
                  }
                }
                return -1;
                """;
        return ((Number) run(script, colour, share)).doubleValue();
    }

    Object run(String script, Object... arguments) {
        return driver.executeScript(script, arguments);
    }

    /** Errors and refused requests since the last call. */
    List<String> complaints() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    void screenshot(String name) throws IOException {
        Files.write(
                Files.createDirectories(SCREENSHOTS).resolve(name + ".png"), driver.getScreenshotAs(OutputType.BYTES));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private Actions moveTo(double share) {
        WebElement area = await("#panels .u-over");
        int offset = (int) Math.round((share - 0.5) * area.getRect().width);
        return new Actions(driver, Duration.ZERO).moveToElement(area, offset, 0);
    }

    private void settle() {
        driver.executeAsyncScript("requestAnimationFrame(() => requestAnimationFrame(() => arguments[0]()))");
    }
}
