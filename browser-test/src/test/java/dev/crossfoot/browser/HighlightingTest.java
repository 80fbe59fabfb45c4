package dev.crossfoot.browser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/**
 * Opens pages that the checkout's launcher writes, and uses them with the mouse and the keyboard.
 */
class HighlightingTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  @TempDir static Path folder;
  private static ChromeDriver browser;

  private static File onPath(String... names) {
    return Stream.of(names)
        .flatMap(
            name ->
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                    .map(place -> new File(place, name)))
        .filter(File::canExecute)
        .findFirst()
        .orElseThrow(() -> new IllegalStateException(names[0] + " is not on the PATH; install it"));
  }

  private static void write(String page, String example, String... options) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                ROOT.resolve("crossfoot").toString(),
                "round",
                ROOT.resolve("examples").resolve(example).toString(),
                "--report",
                folder.resolve(page).toString()));
    command.addAll(List.of(options));
    new ProcessBuilder(command)
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start()
        .waitFor();
    assertThat(folder.resolve(page)).as(Files.readString(folder.resolve("log"))).exists();
  }

  @BeforeAll
  static void start() throws Exception {
    write("statement.html", "statement.csv", "--base", "1000");
    write("knot.html", "knot.csv");
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(onPath("chromium", "chromium-browser", "google-chrome"))
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=1000,1300");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root with its sandbox.
      options.addArguments("--no-sandbox");
    }
    browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(onPath("chromedriver")).build(),
            options);
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static void open(String page) {
    browser.get(folder.resolve(page).toUri().toString());
    new Actions(browser).moveToElement(browser.findElement(By.tagName("h1"))).perform();
  }

  /** Each cell that is drawn with a sign before it, as that sign and its first figure. */
  private static List<String> lit() {
    return browser.findElements(By.cssSelector("td.amount, td.total")).stream()
        .map(
            cell ->
                String.valueOf(
                            browser.executeScript(
                                "return getComputedStyle(arguments[0], '::before').content", cell))
                        .replace("\"", "")
                    + cell.getText().lines().findFirst().orElseThrow().strip())
        .filter(text -> text.matches("[+−].*"))
        .toList();
  }

  @Test
  void pointingAtATotalLightsItsPartsWithTheirSigns() {
    open("statement.html");
    assertThat(lit()).isEmpty();
    WebElement profit =
        browser.findElement(By.xpath("//tr[td='Operating profit']/td[contains(@class,'total')]"));
    new Actions(browser).moveToElement(profit).perform();
    assertThat(lit()).containsExactly("+520000", "−292000", "−86000");
    assertThat(browser.findElement(By.id("says")).getText()).startsWith("B10 = B7 - B8 - B9");
    new Actions(browser).moveToElement(browser.findElement(By.tagName("h1"))).perform();
    assertThat(lit()).isEmpty();
  }

  @Test
  void tabbingGoesFromTotalToTotal() {
    open("statement.html");
    new Actions(browser).sendKeys(Keys.TAB).perform();
    assertThat(lit()).containsExactly("+843000", "+408000");
    new Actions(browser).sendKeys(Keys.TAB, Keys.TAB).perform();
    assertThat(lit()).containsExactly("+1251000", "−731000");
    new Actions(browser).sendKeys(Keys.ESCAPE).perform();
    assertThat(lit()).isEmpty();
  }

  @Test
  void aConflictsLinkLightsItsCellsAndTheyStayLit() {
    open("knot.html");
    browser.findElement(By.partialLinkText("product=jam")).click();
    new Actions(browser).moveToElement(browser.findElement(By.tagName("h1"))).perform();
    assertThat(browser.findElements(By.xpath("//tr[td/@data-sign]")))
        .map(WebElement::getText)
        .hasSize(2)
        .allMatch(row -> row.contains("jam"));
  }
}
