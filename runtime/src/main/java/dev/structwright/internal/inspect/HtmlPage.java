package dev.structwright.internal.inspect;

import dev.structwright.internal.core.path.Segment;
import dev.structwright.internal.core.schema.TypeNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.spark.sql.types.StructType;

/** Fills the page's template. The schema goes in as JSON, and the script shows it only as text. */
public final class HtmlPage {
  private static final Pattern GAP = Pattern.compile("\\{\\{(\\w+)}}");

  /** Each row is [depth, name, path, type, nullable, [[key, value], ...]], parents first. */
  private final StringJoiner rows = new StringJoiner(",\n", "[", "]");

  private HtmlPage() {}

  public static String of(TypeNode schema) {
    HtmlPage page = new HtmlPage();
    page.addInside(schema, 0);
    String script = resource("page.js");
    Map<String, String> parts =
        Map.of(
            "style", resource("page.css"),
            "script", script,
            "hash", sha256(script),
            "fields", inert(page.rows.toString()));
    return GAP.matcher(resource("page.html"))
        .replaceAll(
            gap -> Matcher.quoteReplacement(Objects.requireNonNull(parts.get(gap.group(1)))));
  }

  private void addInside(TypeNode parent, int depth) {
    for (TypeNode node : parent.children()) {
      // The fields of a key get a row above them, to tell them from those of the value.
      if (node.isField() || (node.segment() instanceof Segment.Keys && hasFields(node))) {
        add(node, depth);
      } else {
        addInside(node, depth);
      }
    }
  }

  private void add(TypeNode node, int depth) {
    // Values go as text, because JavaScript's numbers would round a long.
    List<String[]> metadata = new ArrayList<>();
    Json.entries(node.field().metadata())
        .forEach(
            (key, value) ->
                metadata.add(
                    new String[] {key, value instanceof String text ? text : Json.of(value)}));
    String name = node.isField() ? node.name() : "(key)";
    String type = TypeLabel.of(node.type());
    rows.add(
        Json.of(
            new Object[] {depth, name, node.path(), type, node.nullable(), metadata.toArray()}));
    addInside(node, depth + 1);
  }

  private static boolean hasFields(TypeNode node) {
    return node.type() instanceof StructType
        || node.children().stream().anyMatch(HtmlPage::hasFields);
  }

  /**
   * Escapes what could end the script element. It also escapes surrogates, because UTF-8 cannot
   * hold an unpaired one.
   */
  private static String inert(String json) {
    StringBuilder text = new StringBuilder(json.length());
    for (int i = 0; i < json.length(); i++) {
      char c = json.charAt(i);
      if (c == '<' || c == '>' || c == '&' || Character.isSurrogate(c)) {
        text.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }

  /** Line ends are made uniform, because a browser does so before it checks the script's hash. */
  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String sha256(String text) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }
}
