package dev.structwright.internal.files.csv;

import dev.structwright.internal.files.text.TextFile;
import java.io.IOException;

/**
 * What a backslash in a quoted field means. In RFC 4180 it is an ordinary character, while Spark's
 * writer puts one before each quote and backslash. These constants decide how to read a field that
 * is well formed in both ways but with different values, such as {@code "a\\b"}.
 */
enum Escapes {
  /** The file has only one reading: that of RFC 4180, or of the option {@code escape}. */
  STANDARD,
  /** An ambiguous field is read with Spark's escapes. */
  SPARK,
  /** An ambiguous field makes a bad row. */
  UNSETTLED;

  static final String REMEDY =
      " Use option(\"escape\", \"\\\\\") if a backslash escapes the next character, as Spark writes it, or option(\"escape\", \"\\\"\") if it stands for itself.";

  private static final int BYTES_SAMPLED = 1 << 16;

  /** Decides from the unambiguous fields near the top, or failing those from the file's name. */
  static Escapes of(TextFile file, Header header) throws IOException {
    if (header.dialect().escapes == STANDARD) {
      return STANDARD;
    }
    CsvRow row = new CsvRow(file, header.dialect(), header.end());
    boolean standard = false;
    boolean sparks = false;
    while (row.end() < header.end() + BYTES_SAMPLED && row.next()) {
      standard |= row.isOnlyStandard();
      sparks |= row.isOnlySparks();
    }
    if (standard) {
      return sparks ? UNSETTLED : STANDARD;
    }
    return sparks || file.segment().isFromSpark() ? SPARK : UNSETTLED;
  }
}
