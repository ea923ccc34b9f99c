package dev.structwright.internal.read;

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
public record Piece(
    Path path, long start, long end, long size, boolean compressed, Configuration hadoop) {
  /** Spark and Hadoop write an empty part for a task that had no rows. */
  private static final Pattern PART = Pattern.compile("part-([mr]-)?\\d{5}.*");

  public boolean isWhole() {
    return start == 0 && end >= size;
  }

  /** Returns the refusal of the whole file. */
  public SchemaException refusal(String column, String problem) {
    return new SchemaException(column, path + " " + problem);
  }

  /** Refuses a file with nothing in it, which is what a failed export leaves. */
  public static void checkEmptyAllowed(Path file, ReadSettings settings) {
    if (!settings.has(Flag.EMPTY_FILES) && !PART.matcher(file.getName()).matches()) {
      throw new SchemaException(
          "", file + " is empty. Export it again, or use allowEmptyFiles() to read it as no rows.");
    }
  }
}
