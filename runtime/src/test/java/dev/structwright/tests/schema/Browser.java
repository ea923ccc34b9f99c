package dev.structwright.tests.schema;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openqa.selenium.Keys;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** A headless Chromium, which Selenium drives. */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final ChromeDriver driver;
  private final Path folder;

  private Browser(ChromeDriver driver, Path folder) {
    this.driver = driver;
    this.folder = folder;
  }

  /** Starts the browser that is on the PATH, or skips the test if it or its driver is missing. */
  static Browser start(Path folder) {
    // Selenium would download a browser or a driver if it were not told where both are.
    ChromeOptions options =
        new ChromeOptions().setBinary(program("chromium", "chromium-browser", "google-chrome"));
    ChromeDriverService service =
        new ChromeDriverService.Builder().usingDriverExecutable(program("chromedriver")).build();
    options.addArguments(
        "--headless",
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        // The pages are files, so the browser has no reason to reach any host.
        "--host-resolver-rules=MAP * ~NOTFOUND");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox");
    }
    options.setScriptTimeout(Duration.ofMinutes(2));
    options.setCapability(
        ChromeOptions.LOGGING_PREFS, Map.of(LogType.BROWSER, "ALL", LogType.PERFORMANCE, "ALL"));
    ChromeDriver driver = new ChromeDriver(service, options);
    try {
      driver.executeCdpCommand("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
      driver.executeCdpCommand(
          "Emulation.setDeviceMetricsOverride",
          Map.of("width", 1100, "height", 620, "deviceScaleFactor", 1, "mobile", false));
      return new Browser(driver, folder);
    } catch (RuntimeException e) {
      driver.quit();
      throw e;
    }
  }

  private static File program(String... names) {
    Optional<Path> found =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .flatMap(entry -> Stream.of(names).map(name -> Path.of(entry, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent(), "No " + names[0] + " is on the PATH");
    return found.get().toFile();
  }

  void open(String html) throws IOException {
    Path page = Files.writeString(Files.createTempFile(folder, "page", ".html"), html);
    driver.get(page.toUri().toString());
  }

  /** Returns the uncaught errors and all else that reached the console since the last call. */
  List<LogEntry> takeLog() {
    return driver.manage().logs().get(LogType.BROWSER).getAll();
  }

  /** Returns the URLs that were asked for since the last call. */
  List<String> takeRequests() throws IOException {
    List<String> urls = new ArrayList<>();
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonNode event = JSON.readTree(entry.getMessage()).path("message");
      if (event.path("method").asText().equals("Network.requestWillBeSent")) {
        urls.add(event.at("/params/request/url").asText());
      }
    }
    return urls;
  }

  /** Returns the value of a script, after the page has drawn what it has to. */
  Object read(String script) {
    return driver.executeScript(
        "return new Promise(done => requestAnimationFrame(() => setTimeout(done))).then(() => "
            + script
            + ")");
  }

  /** Returns the text of each element that a CSS selector finds. */
  List<String> texts(String selector) {
    Object texts =
        read("[...document.querySelectorAll('" + selector + "')].map(each => each.textContent)");
    return ((List<?>) texts).stream().map(String.class::cast).toList();
  }

  /** Presses {@link Keys}, or types text, wherever the focus is. */
  void press(CharSequence... keys) {
    new Actions(driver).sendKeys(keys).perform();
  }

  void paste() {
    new Actions(driver).keyDown(Keys.CONTROL).sendKeys("v").keyUp(Keys.CONTROL).perform();
  }

  /** Clicks near the top left corner of an element, which is where a row has its arrow. */
  void click(String selector) {
    WebElement element = (WebElement) read("document.querySelector('" + selector + "')");
    var corner = element.getLocation();
    new Actions(driver).moveToLocation(corner.x + 8, corner.y + 8).click().perform();
  }

  void prefer(String colorScheme) {
    driver.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colorScheme))));
  }

  void screenshot(Path file) throws IOException {
    Files.write(file, driver.getScreenshotAs(OutputType.BYTES));
  }

  @Override
  public void close() {
    driver.quit();
  }
}
