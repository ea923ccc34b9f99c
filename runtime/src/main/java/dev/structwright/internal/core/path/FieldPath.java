package dev.structwright.internal.core.path;

import dev.structwright.PathException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A path to a nested field. A parsed path prints as text that parses to an equal path. */
public record FieldPath(List<Segment> segments) {
  private static final String SPECIAL = ".`[]{}";

  public FieldPath {
    segments = List.copyOf(segments);
  }

  /** Parses {@code a.b}, {@code `a.b`.c}, {@code xs[]}, {@code xs[0]} and <code>m{}</code>. */
  public static FieldPath parse(@Nullable String text) {
    if (text == null) {
      throw new PathException("", "The path is null. Give a path such as a.b.c.");
    }
    return new FieldPath(new PathParser(text).segments());
  }

  /** Returns this path followed by {@code rest}. */
  public FieldPath append(FieldPath rest) {
    List<Segment> all = new ArrayList<>(segments);
    all.addAll(rest.segments);
    return new FieldPath(all);
  }

  /** Returns the first {@code length} steps. */
  public FieldPath prefix(int length) {
    return new FieldPath(segments.subList(0, length));
  }

  /** Returns {@code name} as a path of one step, in backticks if it needs them. */
  public static String quote(String name) {
    boolean plain = !name.isEmpty() && name.chars().noneMatch(FieldPath::isSpecial);
    return plain ? name : '`' + name.replace("`", "``") + '`';
  }

  /** Returns the text of the path to a field of {@code parent}, which is empty at the top. */
  public static String child(String parent, String name) {
    int end = parent.length();
    // A name passes through arrays by itself, so items[].qty reads better as items.qty.
    while (parent.startsWith("[]", end - 2)) {
      end -= 2;
    }
    return end == 0 ? quote(name) : parent.substring(0, end) + '.' + quote(name);
  }

  static boolean isSpecial(int c) {
    return SPECIAL.indexOf(c) >= 0;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Segment segment : segments) {
      if (segment instanceof Segment.Named named) {
        text.append(text.isEmpty() ? "" : ".").append(quote(named.name()));
      } else if (segment instanceof Segment.Key key) {
        text.append('.').append(quote(key.label()));
      } else if (segment instanceof Segment.Index index) {
        text.append('[').append(index.index()).append(']');
      } else {
        text.append(segment instanceof Segment.Each ? "[]" : "{}");
      }
    }
    return text.toString();
  }
}
