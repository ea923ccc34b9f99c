package dev.structwright.internal.inspect;

import dev.structwright.internal.core.schema.Problems;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** What the records of one source file share: its imports, its type names and its problems. */
final class JavaFile {

  /** A string constant can have at most this many bytes of the class file's modified UTF-8. */
  private static final int MOST_CONSTANT_BYTES = 65_534;

  /** No record may have one of these names, because it would hide a type that the file may use. */
  private static final String RESERVED =
      "BigDecimal Boolean Byte Class Double Duration ElementType Float Instant Integer List LocalDate"
          + " LocalDateTime Long Map Meta Name NonNull Object Override Period Precision Record Required"
          + " Short SparkSchema String Target";

  private final String root;
  private final SortedSet<String> imports = new TreeSet<>();
  // Class files that differ only in case overwrite each other on Windows and macOS.
  private final Set<String> types = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Problems problems = new Problems("The schema");

  JavaFile(String root) {
    this.root = root;
    Collections.addAll(types, RESERVED.split(" ", -1));
    Collections.addAll(types, root, root + "Schema");
  }

  /** Returns how the file writes {@code type}: in full only if the file's record hides it. */
  String use(Class<?> type) {
    if (type.getSimpleName().equals(root) || type.getSimpleName().equals(root + "Schema")) {
      return type.getName();
    }
    if (!type.getPackageName().equals("java.lang")) {
      imports.add(type.getName());
    }
    return type.getSimpleName();
  }

  /** Reserves a name for a record. If it is taken, the parent's name or a number is added. */
  String claim(String name, String parent) {
    if (types.add(name)) {
      return name;
    }
    String longer = parent + name;
    return JavaNames.numbered(longer.length() <= 60 ? longer : name, types);
  }

  /** Returns {@code text} as a string literal, with everything invisible escaped. */
  String literal(String text, String path) {
    if (text.chars().mapToLong(c -> c > 0 && c < 0x80 ? 1 : c < 0x800 ? 2 : 3).sum()
        > MOST_CONSTANT_BYTES) {
      problem(path, "has a name or metadata beyond Java's 64 KB for a constant. Shorten it.");
    }
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int simple = "\"\\\n\r\t".indexOf(c);
      if (simple >= 0) {
        literal.append('\\').append("\"\\nrt".charAt(simple));
      } else if ((c >= ' ' && c <= '~') || Character.isLetterOrDigit(c)) {
        literal.append(c);
      } else {
        literal.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return literal.append('"').toString();
  }

  void problem(String path, String problem) {
    problems.add(path, problem);
  }

  /** Returns the file that holds {@code body}, or throws if anything could not be written. */
  String source(String packageName, String body) {
    problems.check("Java records cannot express this schema:", "");
    StringBuilder text =
        new StringBuilder(packageName.isEmpty() ? "" : "package " + packageName + ";\n\n");
    imports.forEach(name -> text.append("import ").append(name).append(";\n"));
    return text + (imports.isEmpty() ? "" : "\n") + body;
  }
}
