package dev.structwright.internal.inspect;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Makes legal and natural Java names from any column's name. */
final class JavaNames {
  /** Keeps the names of class files, which join several of these, within a file system's limit. */
  private static final int LONGEST = 60;

  private static final Set<String> NOT_FOR_TYPES =
      Set.of("permits", "record", "sealed", "var", "yield");
  private static final Set<String> NOT_FOR_COMPONENTS =
      Set.of(
          "clone equals finalize getClass hashCode notify notifyAll toString wait yield"
              .split(" ", -1));

  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{Nd}][\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]*");
  private static final Pattern LEADING_CAPITALS =
      Pattern.compile("^\\p{Lu}+?(?=\\p{Lu}\\p{Ll}{2}|\\P{Lu}|$)");

  private JavaNames() {}

  static boolean isIdentifier(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  static boolean isTypeName(String name) {
    return isIdentifier(name) && !NOT_FOR_TYPES.contains(name);
  }

  /** Returns a distinct name for each column. Columns that are already legal names keep them. */
  static List<String> components(List<String> columns) {
    List<String> names = new ArrayList<>(columns.stream().map(JavaNames::component).toList());
    Set<String> taken = new HashSet<>();
    List<Integer> changed = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      if (!names.get(i).equals(columns.get(i)) || !taken.add(names.get(i))) {
        changed.add(i);
      }
    }
    changed.forEach(i -> names.set(i, numbered(names.get(i), taken)));
    return names;
  }

  /** Returns a name for a column's record. It is ASCII, because it also names a class file. */
  static String type(String column) {
    String name =
        pascal(Normalizer.normalize(column, Normalizer.Form.NFD).replaceAll("\\P{ASCII}", ""));
    return isTypeName(name) ? name : "Struct" + name;
  }

  /** Returns the name for one element of a collection, by the regular rules of English. */
  static String singular(String type) {
    if (type.length() < 4 || type.matches(".*(ss|us|is|[Ss]eries|[Ss]pecies|[Nn]ews)")) {
      return type;
    }
    if (type.matches(".*([Mm]ovie|[Cc]ookie)s")) {
      return type.substring(0, type.length() - 1);
    }
    return type.replaceFirst("(?<=..)ies$", "y").replaceFirst("(?<=ss|x|ch|sh|atus)es$|s$", "");
  }

  /** Reserves {@code name}, or else the first free name that adds a number to it. */
  static String numbered(String name, Set<String> taken) {
    String candidate = name;
    for (int n = 2; !taken.add(candidate); n++) {
      candidate = name + n;
    }
    return candidate;
  }

  private static String component(String column) {
    String pascal = pascal(column);
    String name =
        LEADING_CAPITALS
            .matcher(pascal)
            .replaceFirst(start -> start.group().toLowerCase(Locale.ROOT));
    if (SourceVersion.isKeyword(name) || NOT_FOR_COMPONENTS.contains(name)) {
      return name + "Value";
    }
    return isIdentifier(name) ? name : "field" + pascal;
  }

  private static String pascal(String text) {
    StringBuilder name = new StringBuilder();
    for (Matcher words = WORD.matcher(text); words.find(); ) {
      String word = words.group();
      boolean shouted = word.codePoints().noneMatch(Character::isLowerCase);
      name.appendCodePoint(Character.toUpperCase(word.codePointAt(0)));
      word.codePoints()
          .skip(1)
          .forEach(c -> name.appendCodePoint(shouted ? Character.toLowerCase(c) : c));
    }
    return name.substring(
        0, name.offsetByCodePoints(0, Math.min(LONGEST, name.codePointCount(0, name.length()))));
  }
}
