package dev.structwright.internal.files;

import dev.structwright.SchemaException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/**
 * The byte range of a file that one task reads, from {@code start} up to {@code end}.
 *
 * @param compressed whether the file's extension is that of a Hadoop codec
 */
public record FileSegment(
    Path path, long start, long end, long size, boolean compressed, Configuration hadoop) {
  /** Spark and Hadoop write an empty part for a task that had no rows. */
  private static final Pattern PART = Pattern.compile("part-([mr]-)?\\d{5}.*");

  private static final Pattern SPARK_PART =
      Pattern.compile("part-\\d{5,}-(tid-.*)?\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}.*");

  /** Even an empty text has some bytes when compressed, so an empty file of these is broken. */
  private static final Pattern PACKED = Pattern.compile(".*\\.(gz|bz2|deflate|zstd?|snappy|lz4)");

  /** Tells whether Spark's writer named the file, in which case no person has added a title. */
  public boolean isFromSpark() {
    return SPARK_PART.matcher(path.getName()).matches();
  }

  public boolean isWhole() {
    return start == 0 && end >= size;
  }

  /** Returns an error about the whole file. Its message is the path and then {@code problem}. */
  public SchemaException refusal(String problem) {
    return refusal("", problem);
  }

  public SchemaException refusal(String column, String problem) {
    return new SchemaException(column, path + " " + problem);
  }

  /** Refuses a file of no bytes unless that is allowed, because failed exports leave those. */
  public static void checkEmptyAllowed(Path file, ReadSettings settings) {
    String name = file.getName();
    checkEmpty(file, PART.matcher(name).matches() && !PACKED.matcher(name).matches(), settings);
  }

  /** Refuses a file that holds only white space, unless empty files are allowed. */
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
