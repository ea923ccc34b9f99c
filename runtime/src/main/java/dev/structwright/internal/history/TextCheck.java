package dev.structwright.internal.history;

import dev.structwright.ValueException;
import dev.structwright.internal.core.path.Names;
import dev.structwright.internal.core.schema.ScalarEntry;
import dev.structwright.internal.encode.EnumType;
import dev.structwright.internal.encode.ScalarType;
import dev.structwright.internal.encode.ValueType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Judges stored text against the Java type that reads it. Several such types share one column type.
 */
final class TextCheck {
  private TextCheck() {}

  static void check(StoredValue stored, ValueType<?> wanted, CheckSite site) {
    if (wanted instanceof EnumType<?> constants) {
      asEnum(stored, constants, site);
    } else if (wanted instanceof ScalarType<?> scalar && !reads(scalar.entry(), stored)) {
      site.refuseValues(
          "can be "
              + describe(stored)
              + ", which does not always read as "
              + scalar.entry().javaType().getSimpleName()
              + ". Declare it as String, or map the text with @Convert.");
    }
  }

  private static void asEnum(StoredValue stored, EnumType<?> wanted, CheckSite site) {
    String name = wanted.enumClass().getSimpleName();
    Enum<?> fallback = wanted.fallback();
    if (!(stored instanceof StoredValue.Constants constants)) {
      if (fallback == null) {
        site.refuseValues(
            "can be "
                + describe(stored)
                + ", which need not be a constant of "
                + name
                + ". Mark a constant with @Fallback, or declare it as String.");
      } else {
        site.noteMerge(
            "all unknown text becomes " + fallback.name(), "Declare the keys as String.");
      }
      return;
    }
    Set<String> known = new HashSet<>(wanted.names());
    List<String> lost = constants.names().stream().filter(each -> !known.contains(each)).toList();
    if (lost.isEmpty()) {
      return;
    }
    if (fallback == null) {
      site.refuseValues(
          "can be "
              + Names.list("", lost)
              + ", which "
              + name
              + " lacks. Keep every stored constant, or mark one with @Fallback.");
    } else if (lost.size() > 1 || constants.names().contains(fallback.name())) {
      site.noteMerge(
          fallback.name() + " also stands for " + Names.list("", lost),
          "Keep every stored constant, or declare the keys as String.");
    }
  }

  private static boolean reads(ScalarEntry<?, ?> entry, StoredValue stored) {
    if (stored instanceof StoredValue.Constants constants) {
      return constants.names().stream().allMatch(name -> reads(entry, name));
    }
    return entry.javaType() == String.class
        || entry.javaType() == ((StoredValue.Scalar) stored).javaType();
  }

  private static <S> boolean reads(ScalarEntry<?, S> entry, String text) {
    try {
      entry.from().apply(entry.storedAs().cast(text), "");
      return true;
    } catch (ValueException e) {
      return false;
    }
  }

  private static String describe(StoredValue stored) {
    if (stored instanceof StoredValue.Constants constants) {
      return "one of " + Names.list("", constants.names());
    }
    Class<?> javaType = ((StoredValue.Scalar) stored).javaType();
    return "any " + (javaType == null ? "text" : javaType.getSimpleName());
  }
}
