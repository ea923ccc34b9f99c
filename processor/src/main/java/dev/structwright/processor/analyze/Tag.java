package dev.structwright.processor.analyze;

import java.util.Locale;
import javax.tools.Diagnostic;

/** The catalogue of diagnostics. A tag never changes, and docs/diagnostics.md lists them all. */
public enum Tag {
  NOT_A_RECORD("Declare it as a record, or remove @SparkSchema."),
  INACCESSIBLE(
      "Make it and the types around it public, or package-private in the schema's package."),
  LOCAL_RECORD("Move it out of the method, to a class or a file of its own."),
  COMPACT_SOURCE_FILE("Move it to a file of its own, or put a class around this file's members."),
  EMPTY_RECORD("Give it a component."),
  UNSUPPORTED_TYPE("Use a supported type, or map it to one with @Convert."),
  RAW_TYPE("Give its type arguments."),
  WILDCARD_TYPE("Name one type in its place."),
  UNBOUND_TYPE_VARIABLE(
      "Put @SparkSchema on a record that uses this one with its type arguments given."),
  UNRESOLVED_TYPE("Check the import, the class path, and that the processor that writes it runs."),
  UNRESOLVED_VALUE(
      "Check that it is a constant or a class that exists, and that the processor that writes it runs."),
  CYCLE("A Spark schema is finite: refer to it by a key, or store it through @Convert."),
  NULLABILITY("Keep one of the two."),
  FLATTEN_TYPE("Flatten a record, a list or array with times, or a map with keys."),
  FLATTEN_OPTIONS("Use no option for a record, times for a list or array, and keys for a map."),
  DUPLICATE_COLUMN("Rename one with @Name, or change the prefix or separator of @Flatten."),
  META("Give a key with exactly one value, or json alone, and each key once."),
  PRECISION(
      "Use @Precision on a BigDecimal, with a value from 1 to 38 and a scale from 0 to that value."),
  CONVERTER(
      "Name a class that implements Converter<A, B> for this type, with a constructor without parameters."),
  FORMERLY("List each earlier name once, and none that a column of this record has or had."),
  WHEN_MISSING(
      "Write a value of the stored type: a string as it is, a date or a time in ISO 8601, and a list, a map or a record as JSON."),
  FALLBACK("Put @Fallback on one constant of an enum."),
  SCALAR(
      "Put @Scalar on a record with exactly one component, and describe the column where that record is used."),
  DUPLICATE_CONVERTER(
      "Keep one of them in @SparkDefaults, and name the other in @Convert where it is needed."),
  JACKSON_NAME("If data is stored under it, set the columns' names with @Name or @Formerly."),
  LIMIT("Split the record, flatten less, or store a part through @Convert."),
  MISSING_RUNTIME(
      "Add spark-sql and the Structwright runtime for your Spark to this module's dependencies."),
  NAME_TAKEN("Rename that class or the record."),
  CANNOT_WRITE("Check that the folder for generated sources can be written."),
  HIDDEN_NULLNESS("Put its class file on the class path, or compile with JDK 22 or later.");

  private final String remedy;

  Tag(String remedy) {
    this.remedy = remedy;
  }

  /** Returns the tag as messages show it, such as {@code structwright:raw-type}. */
  public String id() {
    return "structwright:" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns the whole message for what was found. */
  String message(String finding) {
    return "[" + id() + "] " + finding + " " + remedy;
  }

  Diagnostic.Kind kind() {
    return switch (this) {
      case HIDDEN_NULLNESS -> Diagnostic.Kind.WARNING;
      // A warning would fail a build with -Werror over an annotation that was meant for Jackson.
      case JACKSON_NAME -> Diagnostic.Kind.NOTE;
      default -> Diagnostic.Kind.ERROR;
    };
  }
}
