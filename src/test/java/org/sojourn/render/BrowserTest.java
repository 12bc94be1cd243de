package org.sojourn.render;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.selenium.AxeBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.sojourn.cli.Run;

/** The web page as readers meet it, on a phone and on a wide screen. */
class BrowserTest {
    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() throws IOException {
        browser = Browser.start(Files.createDirectory(folder.resolve("downloads")));
        Renderer.write(SampleReport.document(), folder.resolve("sample"));
        Run run = Run.of(Path.of("report-configs/france.yaml"), folder.resolve("france"));
        assertThat(run.exit()).as(run.err()).isZero();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @CsvSource({"sample, 360", "sample, 1280", "france, 360", "france, 1280"})
    void pageIsWholeUsableAndAccessible(String report, int width) throws IOException, InterruptedException {
        Path page = folder.resolve(report).resolve("report.html");
        browser.console();
        assertThat(browser.open(page, width))
                .as("requests")
                .containsExactly(page.toUri().toString());
        assertThat(browser.number("innerWidth")).isEqualTo(width);
        assertThat(sidewaysScroll()).as("sideways scroll").isZero();
        assertThat(violations()).isEmpty();
        followContents();
        download(folder.resolve(report).resolve("tables"));
        assertThat(browser.requests()).as("later requests").isEmpty();
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void checksNoticeAFaultyPage() throws IOException {
        Path page = Files.writeString(
                folder.resolve("faulty.html"),
                "<!DOCTYPE html><p style='width:500px;color:#ccc'>Pale words</p><img src='missing.png'>");
        assertThat(browser.open(page, 360))
                .contains(folder.resolve("missing.png").toUri().toString());
        assertThat(sidewaysScroll()).isPositive();
        assertThat(String.join("\n", violations())).contains("color-contrast", "image-alt");
    }

    private static double sidewaysScroll() {
        return browser.number("document.documentElement.scrollWidth - document.documentElement.clientWidth");
    }

    private static List<String> violations() {
        return violations(browser);
    }

    static List<String> violations(Browser browser) {
        var results = new AxeBuilder()
                .withTags(List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa"))
                .disableIframeTesting()
                .setLegacyMode(true)
                .analyze(browser.driver());
        assertThat(results.isErrored()).as(results.getErrorMessage()).isFalse();
        assertThat(results.getPasses()).isNotEmpty();
        return results.getViolations().stream()
                .flatMap(rule -> rule.getNodes().stream()
                        .map(node -> rule.getId() + " at " + node.getTarget() + ": " + node.getFailureSummary()))
                .toList();
    }

    /** Each link must bring its heading into view, clear of anything that stays at the top. */
    private static void followContents() throws InterruptedException {
        List<WebElement> links = browser.driver().findElements(By.cssSelector("#contents a"));
        assertThat(links).hasSizeGreaterThan(2);
        for (WebElement link : links) {
            String id = link.getDomAttribute("href").substring(1);
            WebElement heading = browser.driver().findElement(By.id(id));
            click(link);
            assertThat(browser.driver().getCurrentUrl()).endsWith("#" + id);
            await(
                    "heading " + id + " in view",
                    () -> Boolean.TRUE.equals(browser.driver().executeScript("""
          const box = arguments[0].getBoundingClientRect();
          return arguments[0].contains(document.elementFromPoint(box.left + 5, box.bottom - 5));
          """, heading)));
        }
    }

    private static void download(Path tables) throws IOException, InterruptedException {
        List<WebElement> links = browser.driver().findElements(By.cssSelector("a[download$='.csv']"));
        assertThat(links).isNotEmpty();
        for (WebElement link : links) {
            String name = link.getDomAttribute("download");
            Path saved = folder.resolve("downloads").resolve(name);
            click(link);
            await("download of " + name, () -> saved.toFile().length() > 0);
            assertThat(saved).hasSameBinaryContentAs(tables.resolve(name));
            Files.delete(saved);
        }
    }

    private static void click(WebElement link) {
        browser.driver().executeScript("arguments[0].scrollIntoView({block: 'center', behavior: 'instant'})", link);
        link.click();
    }

    /** Pauses before the first look too, because Chromium drops downloads beyond ten a second. */
    private static void await(String what, BooleanSupplier done) throws InterruptedException {
        for (int attempt = 0; attempt < 300; attempt++) {
            Thread.sleep(110);
            if (done.getAsBoolean()) {
                return;
            }
        }
        throw new AssertionError("Never saw the " + what);
    }
}
