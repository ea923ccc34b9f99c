package dev.structwright.tests.record;

import static dev.structwright.testing.Refusals.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.structwright.internal.classic.encode.Codec;
import dev.structwright.internal.encode.Slot;
import dev.structwright.internal.encode.ValueTypes;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeArrayWriter;
import org.apache.spark.sql.catalyst.expressions.codegen.UnsafeRowWriter;
import org.apache.spark.unsafe.types.UTF8String;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Text is copied from the JDK's own array where that is possible, and is the same where it is not.
 */
class TextCopyTest {
  /**
   * Compares with Spark's own bytes, padding included, for each length and each place of an odd
   * char.
   */
  public static void main(String[] args) {
    Slot<String> text = ValueTypes.STRING.required();
    Slot<List<String>> list = ValueTypes.list(text).required();
    for (int length = 0; length <= 80; length++) {
      String ascii = "abcdefghijklmnopqrstuvw".repeat(4).substring(0, length);
      for (int at = 0; at <= length; at++) {
        for (String odd :
            List.of("", "\u0000", "\u007f", "\u0080", "\u00e9", "\u0141", "\ud83d\ude00")) {
          String value = ascii.substring(0, at) + odd + ascii.substring(at);
          assertThat(Codec.encode(text, value, "text")).isEqualTo(UTF8String.fromString(value));
          assertThat(Codec.encode(list, List.of(value, "z"), "list"))
              .as(value)
              .isEqualTo(bySpark(value, "z"));
        }
        String broken = ascii.substring(0, at) + '\ud83d' + ascii.substring(at);
        assertRefused("text", () -> Codec.encode(text, broken, "text"));
      }
    }
  }

  private static Object bySpark(String... values) {
    UnsafeRowWriter row = new UnsafeRowWriter(1, 64);
    row.reset();
    int start = row.cursor();
    UnsafeArrayWriter array = new UnsafeArrayWriter(row, Long.BYTES);
    array.initialize(values.length);
    for (int i = 0; i < values.length; i++) {
      array.write(i, UTF8String.fromString(values[i]));
    }
    row.setOffsetAndSizeFromPreviousCursor(0, start);
    return row.getRow().getArray(0);
  }

  @Test
  void writesWhatSparkWrites() {
    main(new String[0]);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void writesTheSameWhereStringsAreClosedOrWide(boolean closed) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(flag -> flag.startsWith("--add-opens") && !(closed && flag.contains("/java.lang=")))
        .forEach(command::add);
    command.addAll(
        List.of(
            closed ? "-XX:+CompactStrings" : "-XX:-CompactStrings",
            "-cp",
            System.getProperty("java.class.path"),
            TextCopyTest.class.getName()));
    Process child = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(child.waitFor()).as(output).isZero();
  }
}
