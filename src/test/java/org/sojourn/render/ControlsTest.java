package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** The web page's controls, by mouse, touch and keyboard. */
class ControlsTest {
    private static final String WIDER_COLOUR = "#d55e00";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path page;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(folder);
        page = ControlsPage.write(folder.resolve("report.html"), null);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void nothingWasFetchedOrLogged() throws IOException {
        assertThat(browser.requests()).isEmpty();
        assertThat(browser.console()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {360, 1280})
    void keyboardReadsEveryKindOfChart(int width) throws IOException {
        open(width);
        find(".picker select").sendKeys("");
        // On a phone the link to the contents comes next, and on any screen the contents and the first heading.
        for (int tabs = 0; tabs < 5 && !find("#figure-lines .chart").equals(focused()); tabs++) {
            press(Keys.TAB);
        }
        assertThat(read("lines", Keys.ARROW_RIGHT)).isEqualTo("Early 2020 Current 100 (90 to 110) Rate");
        assertThat(read("lines", Keys.END, Keys.ARROW_DOWN))
                .isEqualTo("Early 2022 Current 120 (110 to 130) Wider 151 Rate");
        assertThat(words(find("body > [role=status]"))).isEqualTo("Early 2022 Wider 151 Rate");
        assertThat(read("lines", Keys.PAGE_DOWN)).isEqualTo("Late 2020 Current 30.0 Rate");
        assertThat(read("lines", Keys.ESCAPE)).isEmpty();
        assertThat(read("forest", Keys.TAB, Keys.ARROW_DOWN, Keys.ARROW_DOWN))
                .isEqualTo("Wider 1.57 (1.20 to 2.05) Risk");
        assertThat(read("tiles", Keys.TAB, Keys.ARROW_UP, Keys.ARROW_UP, Keys.ARROW_RIGHT))
                .isEqualTo("Wider 2021 Age 51 Invited 67%");
        assertThat(read("funnel", Keys.TAB, Keys.ARROW_RIGHT)).isEqualTo("North Result 7.5 (7.0–8.0)");
        assertThat(browser.number("document.documentElement.scrollWidth - document.documentElement.clientWidth"))
                .isZero();
        assertThat(BrowserTest.violations(browser)).isEmpty();
    }

    /** Aims at where the picture really has the dot. */
    @ParameterizedTest
    @ValueSource(ints = {360, 1280})
    void mouseAndTouchReadWhatIsUnderThem(int width) throws IOException {
        open(width);
        List<?> at = (List<?>) browser.driver().executeScript("""
                const dot = [...document.querySelectorAll("#figure-forest path[stroke-linecap]")]
                    .find(path => path.getAttribute("stroke") === arguments[0] && path.closest("svg").clientWidth > 0);
                dot.scrollIntoView({block: "center"});
                const box = dot.getBoundingClientRect();
                return [Math.round(box.x + box.width / 2), Math.round(box.y + box.height / 2)];
                """, WIDER_COLOUR);
        int x = ((Number) at.get(0)).intValue();
        int y = ((Number) at.get(1)).intValue();
        new Actions(browser.driver()).moveToLocation(x, y).perform();
        assertThat(read("forest")).isEqualTo("Wider 1.57 (1.20 to 2.05) Risk");
        assertThat(browser.number(
                        "(box => Math.hypot(box.x + box.width / 2 - arguments[0], box.y + box.height / 2 - arguments[1]))(document.querySelector('.cursor circle').getBoundingClientRect())",
                        x,
                        y))
                .isLessThan(2);
        new Actions(browser.driver()).moveToLocation(2, y).perform();
        assertThat(read("forest")).isEmpty();
        tap(x, y);
        assertThat(read("forest")).startsWith("Wider 1.57");
        tap(2, y);
        assertThat(read("forest")).isEmpty();
    }

    @Test
    void aScenarioOrUnitIsPickedOutEverywhere() throws IOException {
        open(1280);
        assertThat(all(".picker option"))
                .startsWith("Nothing", "Current", "Wider", "North", "South")
                .hasSize(6);
        find(".picker select").sendKeys(Keys.ARROW_DOWN, Keys.ARROW_DOWN);
        assertThat(browser.driver().findElements(By.cssSelector("#figure-lines .wide path.bold")))
                .isNotEmpty()
                .allMatch(path -> WIDER_COLOUR.equals(path.getDomAttribute("stroke")));
        assertThat(find("#figure-lines .wide path[stroke='#0072b2']").getCssValue("opacity"))
                .isEqualTo("0.16");
        assertThat(all("#figure-forest .wide .rings circle, #figure-tiles .wide .rings rect"))
                .hasSize(2);
        assertThat(all("tr.picked th")).containsExactly("Wider: 45–74");
        assertThat(BrowserTest.violations(browser)).isEmpty();
        press(Keys.ARROW_DOWN);
        assertThat(all("tr.picked th")).containsExactly("North");
        assertThat(all(".wide .rings *"))
                .hasSameSizeAs(all("#figure-funnel .wide .rings *"))
                .hasSize(1);
        press(Keys.HOME);
        assertThat(all(".picked, .faded, .bold, .rings")).isEmpty();
    }

    @Test
    void rowsSortByNumberWithinTheirGroups() throws IOException {
        open(360);
        String rows = "[aria-labelledby=table-1-title] tbody th";
        List<String> before = all(rows);
        browser.driver().findElements(By.cssSelector(".sort")).get(1).sendKeys(Keys.ENTER);
        assertThat(all(rows)).containsExactly("One", "e", "c", "a", "b", "d", "Sum", "Two", "h", "Wider: 45–74", "f");
        assertThat(all("[aria-sort=ascending]")).containsExactly("Value");
        assertThat(all("[aria-labelledby=table-1-title] .last th")).containsExactly("f");
        press(Keys.SPACE);
        assertThat(all(rows)).containsExactly("One", "a", "c", "e", "b", "d", "Sum", "Two", "f", "Wider: 45–74", "h");
        press(Keys.ENTER);
        assertThat(all(rows)).isEqualTo(before);
        assertThat(all("[aria-sort]")).isEmpty();
    }

    @Test
    void headingsStayInViewAsATableScrolls() throws IOException {
        open(1280);
        String table = "document.querySelector('table')";
        browser.driver()
                .executeScript("document.body.style.paddingBottom = '200vh'; " + table + ".rows[4].scrollIntoView()");
        settle();
        assertThat(browser.number(table + ".tHead.getBoundingClientRect().top"))
                .isCloseTo(browser.number("document.querySelector('.bar').offsetHeight"), within(1.5));
        assertThat(all("nav [aria-current]")).containsExactly("1 All");
        open(360);
        browser.driver()
                .executeScript(
                        table + ".style.minWidth = '340px'; " + table + ".querySelector('col').style.width = '100px'");
        settle();
        browser.driver().executeScript(table + ".parentNode.scrollLeft = 12");
        assertThat(browser.number(table + ".getBoundingClientRect().left")).isEqualTo(4);
        assertThat(browser.number(table + ".querySelector('[scope=row]').getBoundingClientRect().left"))
                .isEqualTo(16);
    }

    @Test
    void aRangeStaysOnOneLine() throws IOException {
        open(360);
        assertThat(all("#figure-lines .legend")).containsExactly("At 50–69, in 2020–2022.");
        assertThat(all("#figure-lines .legend .unbroken")).containsExactly("50–69", "2020–2022");
    }

    @Test
    void chooserShowsWhatFollowsOrThatNothingDoes() throws IOException {
        open(360);
        assertThat(words(find(".chooser [role=status]"))).isEqualTo("From 50BenefitAverted7.4 (6 to 8)");
        find(".chooser select").sendKeys(Keys.ARROW_UP);
        assertThat(all(".chooser .name, .chooser dd")).containsExactly("From 45", "8.8 (6 to 8)", "More");
        press(Keys.END);
        assertThat(words(find(".chooser [role=status]"))).isEqualTo("Not modelled");
    }

    @Test
    void usersTextStaysText() throws IOException {
        open(1280);
        find("#figure-funnel .chart").sendKeys(Keys.END, Keys.END);
        String shown = ControlsPage.AWKWARD.replace(Character.toString(0x2028), "");
        for (String place : List.of("#figure-funnel .reading span", ".picker option[value='4']", ".chooser .legend")) {
            assertThat(find(place).getDomProperty("textContent").replace(Character.toString(0x2028), ""))
                    .isEqualTo(shown);
        }
        assertThat(all("img")).isEmpty();
        assertThat(all("script")).hasSize(2);
    }

    @Test
    void withoutScriptThereIsNoDeadControl() throws IOException {
        browser.driver().get("about:blank");
        browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", true));
        try {
            browser.driver().get(page.toUri().toString());
            assertThat(browser.requests()).containsExactly(page.toUri().toString());
            assertThat(all("button, select, .hint, .chart, .chooser")).isEmpty();
            assertThat(all("figure [role=img]")).hasSize(4);
            assertThat(find("main").getText()).contains("1,200", "North");
        } finally {
            browser.driver().executeCdpCommand("Emulation.setScriptExecutionDisabled", Map.of("value", false));
        }
    }

    @Test
    void paperShowsEveryScenarioAndNoControl() throws IOException {
        open(1280);
        find(".picker select").sendKeys(Keys.ARROW_DOWN);
        browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
        try {
            assertThat(find(".faded").getCssValue("opacity")).isEqualTo("1");
            assertThat(browser.driver().findElements(By.cssSelector("select, .hint")))
                    .isNotEmpty()
                    .noneMatch(WebElement::isDisplayed);
        } finally {
            browser.driver().executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
        }
    }

    @Test
    void anOfficesOwnFrameNeedsNoScriptAndCanHaveIt() throws IOException {
        Path own = Files.createDirectories(folder.resolve("own"));
        String frame =
                "<!DOCTYPE html><meta charset='utf-8'><link rel='icon' href='data:,'><style th:utext='${css}'></style><div th:insert='~{blocks.html :: sections}'></div>";
        Files.writeString(own.resolve("web.html"), frame);
        browser.open(ControlsPage.write(folder.resolve("plain.html"), own), 1280);
        assertThat(all("figure")).hasSize(4);
        assertThat(all("script, select, button")).isEmpty();
        Files.writeString(
                own.resolve("web.html"),
                frame
                        + "<script type='application/json' id='controls-data' th:utext='${script.data}'></script><script th:utext='${script.code}'></script>");
        browser.open(ControlsPage.write(folder.resolve("lively.html"), own), 1280);
        assertThat(all(".chart, .picker")).hasSize(5);
    }

    private static void open(int width) throws IOException {
        assertThat(browser.open(page, width)).containsExactly(page.toUri().toString());
    }

    /** Observers report after a frame is laid out. */
    private static void settle() {
        browser.driver()
                .executeAsyncScript(
                        "requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(arguments[0])))");
    }

    private static WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private static WebElement focused() {
        return browser.driver().switchTo().activeElement();
    }

    private static List<String> all(String selector) {
        List<?> texts = (List<?>) browser.driver()
                .executeScript("return [...document.querySelectorAll(arguments[0])].map(e => e.textContent)", selector);
        return texts.stream().map(Object::toString).toList();
    }

    private static String words(WebElement element) {
        String text = element.getDomProperty(
                element.findElements(By.cssSelector(".name")).isEmpty() ? "innerText" : "textContent");
        return text.replaceAll("\\s+", " ").strip();
    }

    private static void press(Keys... keys) {
        if (keys.length > 0) {
            new Actions(browser.driver()).sendKeys(keys).perform();
        }
    }

    private static String read(String figure, Keys... keys) {
        press(keys);
        return find("#figure-" + figure + " .reading")
                .getText()
                .replaceAll("\\s+", " ")
                .strip();
    }

    private static void tap(int x, int y) {
        browser.driver()
                .executeCdpCommand(
                        "Input.dispatchTouchEvent",
                        Map.of("type", "touchStart", "touchPoints", List.of(Map.of("x", x, "y", y))));
        browser.driver()
                .executeCdpCommand("Input.dispatchTouchEvent", Map.of("type", "touchEnd", "touchPoints", List.of()));
    }
}
