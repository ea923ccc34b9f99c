package dev.structwright.internal.files;

import dev.structwright.SchemaException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * The part of a file that one task reads: the rows that belong to the bytes from {@code start} up
 * to {@code end}.
 *
 * @param compressed whether the file's name ends as a Hadoop codec's files do
 */
public record FileSegment(
    Path path, long start, long end, long size, boolean compressed, Configuration hadoop) {
  /** Spark and Hadoop write an empty part for a task that had no rows. */
  private static final Pattern PART = Pattern.compile("part-([mr]-)?\\d{5}.*");

  private static final Pattern SPARK_PART =
      Pattern.compile("part-\\d{5,}-(tid-.*)?\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}.*");

  /** Packing gives some bytes even for an empty text. */
  private static final Pattern PACKED = Pattern.compile(".*\\.(gz|bz2|deflate|zstd?|snappy|lz4)");

  /** Whether the file has the name that Spark's writers gave it, so no person has laid it out. */
  public boolean isFromSpark() {
    return SPARK_PART.matcher(path.getName()).matches();
  }

  public boolean isWhole() {
    return start == 0 && end >= size;
  }

  /** Returns the refusal of the whole file. {@code problem} continues a sentence after its path. */
  public SchemaException refusal(String problem) {
    return refusal("", problem);
  }

  public SchemaException refusal(String column, String problem) {
    return new SchemaException(column, path + " " + problem);
  }

  /** Refuses a file of no bytes, which is what a failed export leaves. */
  public static void checkEmptyAllowed(Path file, ReadSettings settings) {
    String name = file.getName();
    checkEmpty(file, PART.matcher(name).matches() && !PACKED.matcher(name).matches(), settings);
  }

  /** Refuses a file whose text is blank. */
  public void checkBlankAllowed(ReadSettings settings) {
    checkEmpty(path, PART.matcher(path.getName()).matches(), settings);
  }

  private static void checkEmpty(Path file, boolean expected, ReadSettings settings) {
    if (!expected && !settings.has(ReadFlag.EMPTY_FILES)) {
      throw new SchemaException(
          "", file + " is empty. Export it again, or use allowEmptyFiles() to read it as no rows.");
    }
  }
}
