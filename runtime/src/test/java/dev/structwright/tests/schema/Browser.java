package dev.structwright.tests.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A headless Chromium of our own, driven through its DevTools protocol with only the JDK. */
final class Browser implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final int PATIENCE_SECONDS = 120;
  private static final Map<String, Integer> KEY_CODES = Map.of("Tab", 9, "Enter", 13, "Escape", 27);

  private final Process process;
  private final Path folder;
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final List<JsonNode> events = new ArrayList<>();
  private WebSocket socket;
  private String session;
  private int lastId;

  private Browser(Process process, Path folder) {
    this.process = process;
    this.folder = folder;
  }

  /** Starts the browser that is on the PATH, or skips the test if there is none. */
  static Browser start(Path folder) throws Exception {
    Optional<Path> program =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .flatMap(
                entry ->
                    Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(entry, name)))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(program.isPresent(), "No Chromium is on the PATH");
    List<String> command =
        new ArrayList<>(
            List.of(
                program.get().toString(),
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--remote-debugging-port=0",
                "--user-data-dir=" + folder.resolve("profile"),
                "about:blank"));
    if (System.getProperty("user.name").equals("root")) {
      command.add("--no-sandbox");
    }
    Path log = folder.resolve("browser.log");
    Browser browser =
        new Browser(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start(),
            folder);
    try {
      browser.connect(log);
      return browser;
    } catch (Exception | AssertionError e) {
      browser.close();
      throw e;
    }
  }

  private void connect(Path log) throws Exception {
    Matcher address = Pattern.compile("DevTools listening on (ws://\\S+)\\s").matcher("");
    for (int tries = 0; !address.reset(Files.readString(log)).find(); tries++) {
      assertThat(process.isAlive() && tries < PATIENCE_SECONDS * 10)
          .as(Files.readString(log))
          .isTrue();
      Thread.sleep(100);
    }
    StringBuilder message = new StringBuilder();
    WebSocket.Listener listener =
        new WebSocket.Listener() {
          @Override
          public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
            message.append(part);
            if (last) {
              messages.add(message.toString());
              message.setLength(0);
            }
            from.request(1);
            return null;
          }
        };
    socket =
        HttpClient.newHttpClient()
            .newWebSocketBuilder()
            .buildAsync(URI.create(address.group(1)), listener)
            .get();
    String tab =
        send("Target.createTarget", Map.of("url", "about:blank")).path("targetId").asText();
    session =
        send("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .path("sessionId")
            .asText();
    for (String domain : List.of("Page", "Runtime", "Log", "Network")) {
      send(domain + ".enable", Map.of());
    }
    send("Emulation.setFocusEmulationEnabled", Map.of("enabled", true));
    send(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", 1100, "height", 620, "deviceScaleFactor", 1, "mobile", false));
  }

  void open(String html) throws Exception {
    events.clear();
    Path page = Files.writeString(Files.createTempFile(folder, "page", ".html"), html);
    send("Page.navigate", Map.of("url", page.toUri().toString()));
    while (events("Page.loadEventFired").isEmpty()) {
      events.add(next());
    }
  }

  /** Returns the events of one kind since the page was opened. */
  List<JsonNode> events(String method) {
    return events.stream().filter(event -> event.path("method").asText().equals(method)).toList();
  }

  /** Returns the value of a script, after the page has drawn what it has to. */
  JsonNode read(String script) throws Exception {
    String drawn =
        "new Promise(done => requestAnimationFrame(() => setTimeout(done))).then(() => "
            + script
            + ")";
    JsonNode answer =
        send(
            "Runtime.evaluate",
            Map.of("expression", drawn, "awaitPromise", true, "returnByValue", true));
    assertThat(answer.has("exceptionDetails")).as(answer.toString()).isFalse();
    return answer.path("result").path("value");
  }

  /** Returns the text of each element that a CSS selector finds. */
  List<String> texts(String selector) throws Exception {
    List<String> texts = new ArrayList<>();
    read("[...document.querySelectorAll('" + selector + "')].map(each => each.textContent)")
        .forEach(text -> texts.add(text.asText()));
    return texts;
  }

  /** Presses keys: characters, or names such as {@code ArrowDown}. */
  void press(String... keys) throws Exception {
    for (String key : keys) {
      String text = key.length() == 1 ? key : key.equals("Enter") ? "\r" : "";
      send(
          "Input.dispatchKeyEvent",
          Map.of(
              "type",
              "keyDown",
              "key",
              key,
              "text",
              text,
              "windowsVirtualKeyCode",
              KEY_CODES.getOrDefault(key, 0)));
      send("Input.dispatchKeyEvent", Map.of("type", "keyUp", "key", key));
    }
  }

  void type(String text) throws Exception {
    press(text.chars().mapToObj(Character::toString).toArray(String[]::new));
  }

  void paste() throws Exception {
    send(
        "Input.dispatchKeyEvent",
        Map.of("type", "keyDown", "key", "v", "modifiers", 2, "commands", List.of("paste")));
  }

  void click(String selector) throws Exception {
    JsonNode box =
        read("document.querySelector('" + selector + "').getBoundingClientRect().toJSON()");
    for (String type : List.of("mouseMoved", "mousePressed", "mouseReleased")) {
      send(
          "Input.dispatchMouseEvent",
          Map.of(
              "type",
              type,
              "x",
              box.path("x").asDouble() + 8,
              "y",
              box.path("y").asDouble() + 8,
              "button",
              "left",
              "clickCount",
              1));
    }
  }

  void prefer(String colorScheme) throws Exception {
    send(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colorScheme))));
  }

  void screenshot(Path file) throws Exception {
    Files.write(file, send("Page.captureScreenshot", Map.of()).path("data").binaryValue());
  }

  private JsonNode send(String method, Map<String, ?> parameters) throws Exception {
    Map<String, Object> request =
        new HashMap<>(Map.of("id", ++lastId, "method", method, "params", parameters));
    if (session != null) {
      request.put("sessionId", session);
    }
    socket.sendText(JSON.writeValueAsString(request), true).get();
    JsonNode message = next();
    for (; message.path("id").asInt() != lastId; message = next()) {
      events.add(message);
    }
    assertThat(message.has("error")).as(method + ": " + message.path("error")).isFalse();
    return message.path("result");
  }

  private JsonNode next() throws Exception {
    return JSON.readTree(
        Objects.requireNonNull(
            messages.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "The browser does not answer"));
  }

  /** Waits for the browser's processes, which would otherwise write to a folder being deleted. */
  @Override
  public void close() {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }
}
