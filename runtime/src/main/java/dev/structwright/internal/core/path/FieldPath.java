package dev.structwright.internal.core.path;

import dev.structwright.PathException;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.jspecify.annotations.Nullable;

/** A path to a nested field. A parsed path prints as text that parses to an equal path. */
public record FieldPath(List<Segment> segments) {
  private static final String SPECIAL = ".`[]{}";

  public FieldPath {
    segments = List.copyOf(segments);
  }

  /**
   * Parses {@code a.b}, {@code `a.b`.c}, {@code xs[]}, {@code xs[0]}, <code>m{}</code> and <code>
   * m{key}</code>.
   */
  public static FieldPath parse(@Nullable String text) {
    if (text == null) {
      throw new PathException("", "The path is null. Give a path such as a.b.c.");
    }
    return new FieldPath(new PathParser(text).segments());
  }

  /** Returns the path of one step, whose name is taken as it is. */
  public static FieldPath of(String name) {
    return new FieldPath(List.of(new Segment.Named(name)));
  }

  /** Returns the top-level column with exactly this name, whatever characters it has. */
  public static Column column(String name) {
    // The Connect client would send such a name without its backticks, unless it is SQL.
    return name.isEmpty() || name.contains("`")
        ? functions.expr(inBackticks(name))
        : functions.col(inBackticks(name));
  }

  /** Returns that column of {@code rows}, which Spark tells from another Dataset's. */
  public static Column column(Dataset<?> rows, String name) {
    return rows.col(inBackticks(name));
  }

  /** Returns that column of the Dataset or table with this alias. */
  public static Column column(String alias, String name) {
    return functions.col(inBackticks(alias) + '.' + inBackticks(name));
  }

  /** Returns the name that this path starts with. */
  public String firstName() {
    return ((Segment.Named) segments.get(0)).name();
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
    return plain ? name : inBackticks(name);
  }

  /** Returns {@code name} as Spark's SQL spells any name. */
  public static String inBackticks(String name) {
    return '`' + name.replace("`", "``") + '`';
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

  /** Returns the text of the path to the keys of the map at {@code map}. */
  public static String keys(String map) {
    return map + "{key}";
  }

  /** Returns the text of the path that takes one more step from {@code parent}. */
  public static String after(String parent, Segment step) {
    if (step instanceof Segment.Named named) {
      return child(parent, named.name());
    }
    if (step instanceof Segment.Key key) {
      return child(parent, key.label());
    }
    if (step instanceof Segment.Index at) {
      return parent + '[' + at.index() + ']';
    }
    return step instanceof Segment.Keys
        ? keys(parent)
        : parent + (step instanceof Segment.Each ? "[]" : "{}");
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
      } else {
        text.append(after("", segment));
      }
    }
    return text.toString();
  }
}
