package dev.structwright.internal.files;

import java.io.IOException;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** Works with globs, and keeps a folder named {@code data [2024]} from being taken for one. */
public final class Globs {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\*?\\[\\]{}]");
  private static final Pattern ESCAPED = Pattern.compile("\\\\(.)");

  private Globs() {}

  /** Returns the glob that matches just {@code path}. */
  public static String literal(String path) {
    return SPECIAL.matcher(path).replaceAll("\\\\$0");
  }

  /** Returns the part of {@code glob} before the first name that has a wildcard. */
  public static Path fixedStart(String glob) {
    Path start = new Path(glob);
    while (start.getParent() != null
        && SPECIAL.matcher(ESCAPED.matcher(start.toString()).replaceAll("")).find()) {
      start = start.getParent();
    }
    return new Path(ESCAPED.matcher(start.toString()).replaceAll("$1"));
  }

  /** Escapes the longest prefix of {@code path} that exists, so that it is matched literally. */
  public static String resolve(String path, Configuration hadoop) throws IOException {
    String whole = new Path(path).toString();
    for (Path start = new Path(path);
        start != null && SPECIAL.matcher(start.toString()).find();
        start = start.getParent()) {
      String text = start.toString();
      if (whole.startsWith(text) && start.getFileSystem(hadoop).exists(start)) {
        return literal(text) + whole.substring(text.length());
      }
    }
    return path;
  }
}
